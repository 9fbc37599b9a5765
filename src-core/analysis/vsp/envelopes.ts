import { nextPowerOfTwo, powerSpectrum } from '../../kernels/fft.ts';
import type { Station, Survey } from '../../model/survey.ts';

/** The energy of all four components, which no rotation changes, smoothed over about a period. */
export interface Envelopes {
  periodS: number;
  /** The time of cell 0, on every level. */
  startS: number;
  cellS: number;
  /** Each level's own greatest value is 1. */
  levels: Float64Array[];
}

export const CELLS_PER_PERIOD = 8;
const LEVELS_FOR_PERIOD = 16;

export function meanOf(trace: Float32Array): number {
  let total = 0;
  for (let at = 0; at < trace.length; at++) total += trace[at];
  return total / trace.length;
}

/** From the centre of the squared power spectrum, in which broad noise counts for little. */
export function dominantPeriodS({ stations, intervalS, sampleCount }: Survey): number {
  const size = nextPowerOfTwo(sampleCount);
  const power = new Float64Array(size / 2 + 1);
  for (let index = 0; index < stations.length; index += Math.ceil(stations.length / LEVELS_FOR_PERIOD)) {
    const spectra = stations[index].traces.map((trace) => {
      const level = meanOf(trace);
      return powerSpectrum(
        trace.map((value) => value - level),
        size,
      );
    });
    const own = spectra.reduce((total, spectrum) => total.map((value, bin) => value + spectrum[bin]));
    const total = own.reduce((a, b) => a + b) || 1;
    own.forEach((value, bin) => (power[bin] += value / total));
  }
  const centre =
    power.reduce((a, value, bin) => a + bin * value ** 2, 0) / power.reduce((a, value) => a + value ** 2, 0);
  return (size * intervalS) / Math.max(2, centre || 0);
}

function envelopeOf(station: Station, intervalS: number, grid: Omit<Envelopes, 'levels'>, cellCount: number) {
  const energy = new Float64Array(station.traces[0].length);
  for (const trace of station.traces) {
    const level = meanOf(trace);
    for (let at = 0; at < trace.length; at++) energy[at] += (trace[at] - level) ** 2;
  }
  // A triangle half a period wide at half height removes the ripple of a squared wave.
  const reach = grid.periodS / 2 / intervalS;
  const cells = new Float64Array(cellCount);
  let peak = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const centre = (grid.startS + cell * grid.cellS - station.startS) / intervalS;
    const last = Math.min(energy.length - 1, centre + reach);
    for (let at = Math.max(0, Math.ceil(centre - reach)); at <= last; at++) {
      cells[cell] += energy[at] * (reach - Math.abs(at - centre));
    }
    peak = Math.max(peak, cells[cell]);
  }
  return cells.map((value) => value / (peak || 1));
}

export function envelopesOf(survey: Survey): Envelopes {
  const { stations, intervalS, sampleCount } = survey;
  const periodS = dominantPeriodS(survey);
  const startS = stations.reduce((least, station) => Math.min(least, station.startS), Infinity);
  const lastStartS = stations.reduce((most, station) => Math.max(most, station.startS), -Infinity);
  const grid = { periodS, startS, cellS: periodS / CELLS_PER_PERIOD };
  const cellCount = Math.ceil((lastStartS - startS + sampleCount * intervalS) / grid.cellS);
  return { ...grid, levels: stations.map((station) => envelopeOf(station, intervalS, grid, cellCount)) };
}
