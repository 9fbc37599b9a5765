import { durationOf, type SplitSettings, type TwoComponentRecord } from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { FEWEST_WINDOW_SAMPLES } from './open-window.ts';
import { dominantPeriodSamples } from './period.ts';
import { withoutMean } from './waves.ts';

/** Half the length of a suggested window, in dominant periods. */
const HALF_WINDOW_PERIODS = 1.5;
/** The customary search for teleseismic waves, whose delays stay well below it. */
const LONGEST_SUGGESTED_DELAY_S = 4;

/** A place to start from: the marked window, or three periods around the strongest motion. */
export function suggestSettings(record: TwoComponentRecord): SplitSettings {
  const { intervalS } = record;
  const [north, east] = [record.north, record.east].map((samples) =>
    samples.map((at) => (Number.isFinite(at) ? at : 0)),
  );
  const centred = { north: withoutMean(north), east: withoutMean(east) };
  const energy = centred.north.map((value, index) => value ** 2 + centred.east[index] ** 2);
  const peak = energy.reduce((best, value, index) => (value > energy[best] ? index : best), 0);
  const half = Math.max(FEWEST_WINDOW_SAMPLES, Math.round(HALF_WINDOW_PERIODS * dominantPeriodSamples(centred)));
  const windowS = record.markedWindowS ?? [
    tidyNumber(Math.max(0, peak - half) * intervalS),
    Math.min(durationOf(record), tidyNumber((peak + half) * intervalS)),
  ];
  const maxDelayS = Math.min(LONGEST_SUGGESTED_DELAY_S, Number(((windowS[1] - windowS[0]) / 2.5).toPrecision(1)));
  return { windowS, maxDelayS, band: null, polarisationDeg: record.backAzimuthDeg };
}
