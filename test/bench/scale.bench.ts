import { tmpdir } from 'node:os';
import { COPY_SET, delayedLine, REMOVE_OUTPUTS } from './delayed-line.ts';
import { command, compareWithBaseline, inScratchFolder } from './harness.ts';

export const title = 'Growth with size, on disk, against cp followed by sync';
export const onlyOnRequest = true;

/** Of each component. The larger is past 4 GiB, and needs 36 GB of free disk with its output. */
const SIZES_MB = (process.env.BENCH_SIZES_MB ?? '550,4400').split(',').map(Number);
const MUTE = 'sftahread input=in.22 | sftahmute xmute=0 tmute=0.4 ntaper=0 | sftahwrite output=out.22 mode=seq';

export async function run() {
  for (const megabytes of SIZES_MB) {
    await inScratchFolder(async (cwd) => {
      const line = delayedLine(cwd, megabytes);
      // A job waits for its outputs to reach the disk, so the copy is made to wait too.
      await compareWithBaseline({
        cwd,
        name: `mctshift, 4 x ${megabytes} MB`,
        job: `${command('mctshift')} -Nin -Oout -PFfast.csv -PSslow.csv`,
        baseline: `${COPY_SET}; sync out.*`,
        clean: REMOVE_OUTPUTS,
        verify: () => line.verify('out.shms.0.0', (index, component) => line.trace(index, component, 0)),
      });
      await compareWithBaseline({
        cwd,
        name: `flow: read, mute, write, 1 x ${megabytes} MB`,
        job: `${command('shearstrip')} flow '${MUTE}'`,
        baseline: 'cp in.22 out.22; sync out.22',
        clean: REMOVE_OUTPUTS,
        verify: () => line.verify('out', (index, component) => line.trace(index, component).fill(0, 0, 200), ['22']),
      });
    }, tmpdir());
  }
}
