import { max } from 'd3';
import { nextPowerOfTwo, powerSpectrum } from '../../../src-core/kernels/fft.ts';
import { COMPONENTS } from '../../../src-core/model/components.ts';
import type { ChartSpec, Mark, Pair } from '../../../src-core/plot/chart-spec.ts';

const FLOOR_DB = -60;
const FEWEST_FREQUENCIES = 256;

/** The ground's motion at the receivers, one line for each source. `traces` are 11, 12, 21 and 22. */
export function hodogramSpec(traces: readonly Float64Array[]): ChartSpec {
  const reach = 1.1 * (max(traces, (samples) => max(samples.filter(Number.isFinite), Math.abs)) ?? 0) || 1;
  const marks = (['fast', 'slow'] as const).flatMap((colour, source): Mark[] => {
    const points = Array.from(traces[2 * source], (along, at): Pair => [along, traces[2 * source + 1][at]]);
    return [
      { kind: 'line', points, colour, label: `Source ${source + 1}` },
      { kind: 'points', points: points.slice(0, 1), colour, hollow: true },
    ];
  });
  // Receiver 2 points down, so that angles run clockwise as on the compass and on a map.
  const domain = [-reach, reach] as const;
  return {
    x: { label: 'Receiver 1', domain },
    y: { label: 'Receiver 2', domain, reversed: true },
    equalScales: true,
    marks,
  };
}

/** Hann-tapered power, in decibels below the strongest frequency of any component. */
export function spectrumSpec(traces: readonly Float64Array[], intervalMs: number): ChartSpec {
  const { length } = traces[0];
  const size = nextPowerOfTwo(Math.max(2 * FEWEST_FREQUENCIES, length));
  const taper = (value: number, at: number) => value * Math.sin((Math.PI * (at + 0.5)) / length) ** 2;
  const spectra = traces.map((samples) => powerSpectrum(samples.map(taper), size));
  const peak = max(spectra, (powers) => max(powers)) ?? 0;
  const marks = spectra.map((powers, index): Mark => {
    const points = Array.from(powers, (power, bin): Pair => [
      (1000 * bin) / size / intervalMs,
      Math.max(2 * FLOOR_DB, 10 * Math.log10(power / peak)),
    ]);
    const style = { colour: ['fast', 2, 3, 'slow'][index] as Mark['colour'], width: index % 3 === 0 ? 1.5 : 1 };
    return { kind: 'line', points, label: traces.length > 1 ? COMPONENTS[index] : undefined, ...style };
  });
  return {
    x: { label: 'Frequency (Hz)', domain: [0, 500 / intervalMs] },
    y: { label: 'Power (dB)', domain: [FLOOR_DB, 3] },
    marks,
  };
}
