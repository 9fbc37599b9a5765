import { createBandpass } from '../../kernels/bandpass.ts';
import { ShearstripError } from '../../model/errors.ts';
import { durationOf, type SplitSettings, type TwoComponentRecord } from '../../model/split/split.ts';
import { counted, tidyNumber } from '../../model/wording.ts';
import { createSlidingWindow, SPARE_SAMPLES, type SlidingWindow } from './sliding-window.ts';

export const FEWEST_WINDOW_SAMPLES = 8;
const SHORTEST_SEARCH_SAMPLES = 0.01;

/**
 * The interpolator loses energy above 0.7 of Nyquist, and most at half a sample. Noise left up there would make
 * those shifts fit best, and pull the delay to an odd number of samples.
 */
const keepWhatShiftsEvenly = createBandpass({ lowHz: 0, highHz: 0.35, poles: 4 }, 1);

export function checkFinite(record: TwoComponentRecord, first: number, end: number, remedy: string): void {
  for (let at = Math.max(0, first); at < Math.min(end, record.north.length); at++) {
    if (Number.isFinite(record.north[at] + record.east[at])) continue;
    const problem = `The sample at ${tidyNumber(at * record.intervalS)} s is not a finite number.`;
    throw new ShearstripError('non-finite-sample', problem, remedy, { file: record.name });
  }
}

function windowError(record: TwoComponentRecord, problem: string, remedy: string): ShearstripError {
  return new ShearstripError('bad-window', problem, remedy, { file: record.name, parameter: 'window' });
}

/** The samples nearest to the two times, and those between. The window may end one sample after the last. */
export function windowSamples(record: TwoComponentRecord, [startS, endS]: readonly [number, number]) {
  const [first, last] = [startS, endS].map((timeS) => Math.round(timeS / record.intervalS));
  if (first < 0 || last > record.north.length) {
    throw windowError(
      record,
      `The window from ${startS} to ${endS} s does not lie within the record, which runs from 0 to ${durationOf(record)} s.`,
      'Count seconds from the first sample that both components have, not from the SAC reference time.',
    );
  }
  const count = Math.min(last + 1, record.north.length) - first;
  if (count >= FEWEST_WINDOW_SAMPLES) return { first, count };
  throw windowError(
    record,
    `The window from ${startS} to ${endS} s holds ${counted(Math.max(0, count), 'sample')}.`,
    `Give the start first, and at least ${FEWEST_WINDOW_SAMPLES} samples of ${record.intervalS} s.`,
  );
}

/** Checks the settings against the record, and cuts the window with room for every trial shift. */
export function openWindow(
  record: TwoComponentRecord,
  { windowS, maxDelayS }: Pick<SplitSettings, 'windowS' | 'maxDelayS'>,
): SlidingWindow {
  const { first, count } = windowSamples(record, windowS);
  if (!(maxDelayS >= SHORTEST_SEARCH_SAMPLES * record.intervalS && maxDelayS <= durationOf(record))) {
    throw new ShearstripError(
      'bad-max-delay',
      `A largest delay of ${maxDelayS} s does not fit a record of ${durationOf(record)} s.`,
      'Give it in seconds: about 4 for SKS, or half the dominant period.',
      { file: record.name, parameter: 'largest delay' },
    );
  }
  const reach = maxDelayS / record.intervalS / 2;
  const margin = Math.ceil(reach) + SPARE_SAMPLES;
  checkFinite(record, first - margin, first + count + margin, 'Repair it, or move the window away from it.');
  const moves = (samples: Float64Array) => samples.subarray(first, first + count).some((at) => at !== samples[first]);
  if (!moves(record.north) && !moves(record.east)) {
    throw windowError(record, 'Nothing moves in the window.', 'Place it over the shear wave.');
  }
  return createSlidingWindow(record, first, count, reach, keepWhatShiftsEvenly);
}
