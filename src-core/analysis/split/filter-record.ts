import { createBandpass } from '../../kernels/bandpass.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { SplitBand, TwoComponentRecord } from '../../model/split/split.ts';
import { tidyNumber } from '../../model/wording.ts';
import { checkFinite } from './open-window.ts';
import { meanOf } from './sliding-window.ts';

/** Periods of the lowest corner that the filter is given to settle in, beyond each end of the record. */
const SETTLING_PERIODS = 4;

function withoutTrend(samples: Float64Array): Float64Array {
  const [mean, middle] = [meanOf(samples), (samples.length - 1) / 2];
  const moment = samples.reduce((sum, value, index) => sum + (value - mean) * (index - middle), 0);
  const slope = (12 * moment) / (samples.length ** 3 - samples.length);
  return samples.map((value, index) => value - mean - slope * (index - middle));
}

function mirrored(samples: Float64Array, margin: number): Float64Array {
  const extended = new Float64Array(samples.length + 2 * margin);
  extended.set(samples.slice(1, margin + 1).reverse());
  extended.set(samples, margin);
  extended.set(samples.slice(-1 - margin, -1).reverse(), margin + samples.length);
  return extended;
}

function checkBand({ lowHz, highHz }: SplitBand, { intervalS, name }: TwoComponentRecord): void {
  const nyquistHz = tidyNumber(0.5 / intervalS);
  if (lowHz < highHz && lowHz < nyquistHz && highHz <= nyquistHz) return;
  throw new ShearstripError(
    'bad-band',
    `The band from ${lowHz} to ${highHz} Hz does not fit this record.`,
    `Give the lower corner first, and keep both within the Nyquist frequency, ${nyquistHz} Hz.`,
    { file: name, parameter: 'band' },
  );
}

/** Removes the trend and applies the zero-phase band-pass. The ends are mirrored, as a taper would bias a window there. */
export function filterRecord(record: TwoComponentRecord, band: SplitBand | null): TwoComponentRecord {
  if (!band) return record;
  checkBand(band, record);
  const count = record.north.length;
  checkFinite(record, 0, count, 'A filter would spread it over the record: repair it, or measure without a band.');
  const margin = Math.min(count - 1, Math.ceil(SETTLING_PERIODS / ((band.lowHz || band.highHz) * record.intervalS)));
  const filter = createBandpass(band, record.intervalS);
  const [north, east] = [record.north, record.east].map((samples) => {
    const extended = mirrored(withoutTrend(samples), margin);
    filter(extended);
    return extended.slice(margin, margin + count);
  });
  return { ...record, north, east };
}
