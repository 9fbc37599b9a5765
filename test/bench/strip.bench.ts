import { COPY_SET, delayedLine, REMOVE_OUTPUTS } from './delayed-line.ts';
import { command, compareWithBaseline, inScratchFolder } from './harness.ts';

export const title = 'Stripping and rotating IBM-float SEG-Y, against cp';

const against = { baseline: COPY_SET, clean: REMOVE_OUTPUTS };

export function benchStripping(cwd, line, size, target) {
  return compareWithBaseline({
    ...against,
    cwd,
    name: `mctshift, a delay for each CDP, ${size}`,
    job: `${command('mctshift')} -Nin -Oout -PFfast.csv -PSslow.csv`,
    verify: () => line.verify('out.shms.0.0', (index, component) => line.trace(index, component, 0)),
    target,
  });
}

function turnedBy32(line, index, component) {
  const [c, s] = [Math.cos((32 * Math.PI) / 180), Math.sin((32 * Math.PI) / 180)];
  const weights = [
    [c * c, c * s, c * s, s * s],
    [-c * s, c * c, -s * s, c * s],
    [-c * s, -s * s, c * c, c * s],
    [s * s, -c * s, -c * s, c * c],
  ][component];
  const four = weights.map((_, from) => line.trace(index, from));
  return four[0].map((_, i) => weights.reduce((sum, weight, from) => sum + weight * four[from][i], 0));
}

export async function run() {
  await inScratchFolder(async (cwd) => {
    const line = delayedLine(cwd, 250);
    await benchStripping(cwd, line, '4 x 250 MB', 2);
    await compareWithBaseline({
      ...against,
      cwd,
      name: 'rotate, 4 x 250 MB',
      job: `${command('shearstrip')} rotate in -o out --angle 32`,
      verify: () => line.verify('out', (index, component) => turnedBy32(line, index, component)),
      target: 2.5,
    });
  });
  // For the memory figure, which should not have moved.
  await inScratchFolder((cwd) => benchStripping(cwd, delayedLine(cwd, 60), '4 x 60 MB'));
}
