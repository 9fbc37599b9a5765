import { advanceSamples } from '../../kernels/sinc.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note, type Notify } from '../../model/notice.ts';
import type { Seismogram } from '../../model/split/seismogram.ts';
import { tidyNumber } from '../../model/wording.ts';
import { FEWEST_WINDOW_SAMPLES } from './open-window.ts';
import type { HorizontalPair, Oriented } from './orient.ts';
import { meanOf } from './sliding-window.ts';

/** Of a sample: a smaller offset is the rounding of the headers' times. */
const NEGLIGIBLE_OFFSET = 1e-3;
/** Of a sample, over the whole record. */
const NEGLIGIBLE_DRIFT = 0.1;

/** UTC, for a file with a date. */
export function absoluteTime({ referenceMs }: Seismogram, afterReferenceS: number): string | null {
  const date = new Date(Math.round((referenceMs ?? NaN) + 1000 * afterReferenceS));
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

const lengthS = ({ samples, intervalS }: Seismogram) => (samples.length - 1) * intervalS;

function describeSpan(seismogram: Seismogram): string {
  const [from, to] = [seismogram.beginS, seismogram.beginS + lengthS(seismogram)].map(
    (timeS) => absoluteTime(seismogram, timeS) ?? `${tidyNumber(timeS)} s`,
  );
  return `${seismogram.name} runs from ${from} to ${to}`;
}

/** How much later the second starts than the first. */
function startGapS([first, second]: HorizontalPair): number {
  if ((first.referenceMs === null) !== (second.referenceMs === null)) {
    const [dated, undated] = first.referenceMs === null ? [second, first] : [first, second];
    throw new ShearstripError(
      'missing-time',
      `${undated.name} has no reference time but ${dated.name} has one, so they cannot be aligned.`,
      'Set NZYEAR to NZMSEC in both files.',
      { file: undated.file },
    );
  }
  return ((second.referenceMs ?? 0) - (first.referenceMs ?? 0)) / 1000 + (second.beginS - first.beginS);
}

function checkCompatible(earlier: Seismogram, later: Seismogram, gapS: number): void {
  const overlapS = Math.min(lengthS(earlier) - gapS, lengthS(later));
  if (!(overlapS >= (FEWEST_WINDOW_SAMPLES - 1) * later.intervalS)) {
    throw new ShearstripError(
      'no-overlap',
      `The components do not overlap in time${overlapS >= 0 ? ' by enough to measure' : ''}: ` +
        `${describeSpan(earlier)}, and ${describeSpan(later)}.`,
      'Give two components of one recording, and check their reference times and B.',
      { file: later.file },
    );
  }
  if (Math.abs(earlier.intervalS / later.intervalS - 1) * (overlapS / later.intervalS) > NEGLIGIBLE_DRIFT) {
    throw new ShearstripError(
      'interval-mismatch',
      `${earlier.name} has a sample interval of ${earlier.intervalS} s, and ${later.name} of ${later.intervalS} s.`,
      'Resample one to match the other.',
      { file: later.file },
    );
  }
}

/** The mean is set aside so that an offset does not ring at the ends. */
function interpolated(samples: Float64Array, fraction: number): Float64Array {
  const mean = meanOf(samples.filter(Number.isFinite));
  const centred = samples.map((value) => value - mean);
  return advanceSamples(centred, fraction, new Float64Array(samples.length)).map((value) => value + mean);
}

/** Cuts both to the time that they share, on the samples of the one that starts later. */
export function alignInTime<Stored extends Seismogram>(
  pair: HorizontalPair<Stored>,
  notify: Notify,
): HorizontalPair<Stored> {
  const signedGapS = startGapS(pair);
  const [earlier, later] = signedGapS >= 0 ? pair : [pair[1], pair[0]];
  const gapS = Math.abs(signedGapS);
  checkCompatible(earlier, later, gapS);
  const offset = gapS / earlier.intervalS;
  const isOnSample = Math.abs(offset - Math.round(offset)) < NEGLIGIBLE_OFFSET;
  const skipped = isOnSample ? Math.round(offset) : Math.floor(offset);
  const moved = isOnSample ? earlier.samples : interpolated(earlier.samples, offset - skipped).subarray(0, -1);
  const count = Math.min(moved.length - skipped, later.samples.length);
  if (offset >= NEGLIGIBLE_OFFSET) {
    const how = isOnSample ? 'cut' : 'cut and interpolated';
    const gap = `${Number(gapS.toFixed(6))} s`;
    notify(note('aligned', `${earlier.name} starts ${gap} before ${later.name}, and was ${how} to match.`));
  }
  const cut = (one: Oriented<Stored>): Oriented<Stored> =>
    one === later
      ? { ...one, samples: one.samples.subarray(0, count) }
      : { ...one, samples: moved.subarray(skipped, skipped + count), beginS: one.beginS + gapS };
  return [cut(pair[0]), cut(pair[1])];
}
