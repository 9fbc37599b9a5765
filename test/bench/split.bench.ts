import { measureSplitting } from '../../src-core/analysis/split/measure.ts';
import { advanceSamples } from '../../src-core/kernels/sinc.ts';
import { recordOf, splitWave } from '../support/split-waves.ts';
import { median, printResult } from './harness.ts';

export const title = 'Two-component splitting: a 180 x 160 grid by all three methods';

const TARGET_MS = 20;
const MAX_DELAY_S = 4;

function millisecondsOf(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** The usual way, at its best: shift once for each delay, then rotate and sum the window for each cell. */
function rotateEveryCell({ north, east, intervalS }, [startS, endS]) {
  const count = Math.round((endS - startS) / intervalS) + 1;
  let best = { smaller: Infinity };
  for (let row = 0; row <= 160; row++) {
    const delayS = (row * MAX_DELAY_S) / 160;
    const cut = (samples, sign) =>
      advanceSamples(samples, (startS + (sign * delayS) / 2) / intervalS, new Float64Array(count));
    const [n, e, laterN, laterE] = [cut(north, -1), cut(east, -1), cut(north, 1), cut(east, 1)];
    for (let azimuthDeg = 0; azimuthDeg < 180; azimuthDeg++) {
      const [c, s] = [Math.cos((azimuthDeg * Math.PI) / 180), Math.sin((azimuthDeg * Math.PI) / 180)];
      let ff = 0;
      let gg = 0;
      let fg = 0;
      for (let at = 0; at < count; at++) {
        const f = c * n[at] + s * e[at];
        const g = c * laterE[at] - s * laterN[at];
        ff += f * f;
        gg += g * g;
        fg += f * g;
      }
      const smaller = ff + gg - Math.hypot(ff - gg, 2 * fg);
      if (smaller < best.smaller) best = { smaller, azimuthDeg, delayS };
    }
  }
  return best;
}

function check({ azimuthDeg, delayS }) {
  if (Math.abs(azimuthDeg - 30) > 2 || Math.abs(delayS - 1.2) > 0.05) throw new Error('the splitting was not found');
}

export function run() {
  for (const hertz of [20, 40, 100, 123]) {
    const record = recordOf(splitWave(), { intervalS: 1 / hertz, count: 60 * hertz, noise: 0.01 });
    const settings = { windowS: [20, 40], maxDelayS: MAX_DELAY_S, band: null, polarisationDeg: 75 };
    const measure = () => check(measureSplitting(record, settings).result.estimates.eigenvalue);
    const ours = median(Array.from({ length: 60 }, () => millisecondsOf(measure)).slice(20));
    const usual = median([1, 2, 3].map(() => millisecondsOf(() => check(rotateEveryCell(record, settings.windowS)))));
    printResult(
      `20 s window at ${hertz} Hz (${20 * hertz + 1} samples)`,
      `${ours.toFixed(1)} ms, ${(usual / ours).toFixed(0)} x as fast as rotating every cell for one method`,
      { text: `${TARGET_MS} ms`, met: ours < TARGET_MS },
    );
  }
}
