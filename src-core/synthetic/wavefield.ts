// The forward model works on spectra, with algebra of its own: it is what the kernels are tested against.
import type { Spectrum } from '../kernels/fft.ts';
import { toRadians } from '../model/angles.ts';
import { mapFour, type Four } from '../model/components.ts';

/** The 2 x 2 matrix of spectra: the row is the source and the column the receiver. */
export type Wavefield = Four<Spectrum>;

/** The frequencies that are modelled: `count` multiples of the step, from zero up. */
export interface Band {
  count: number;
  stepHz: number;
}

export interface Arrival {
  timeS: number;
  amplitude: number;
  /** Absorption: the amplitude falls as exp(-lossPerHz f). */
  lossPerHz?: number;
}

/** The sum of amplitude exp(-2 pi i f time - lossPerHz f) over the arrivals. */
export function spectrumOf(band: Band, arrivals: readonly Arrival[]): Spectrum {
  const spectrum = new Float64Array(2 * band.count);
  for (const { timeS, amplitude, lossPerHz = 0 } of arrivals) {
    const decay = Math.exp(-lossPerHz * band.stepHz);
    const stepRe = decay * Math.cos(2 * Math.PI * band.stepHz * timeS);
    const stepIm = -decay * Math.sin(2 * Math.PI * band.stepHz * timeS);
    for (let k = 0, re = amplitude, im = 0; k < spectrum.length; k += 2) {
      spectrum[k] += re;
      spectrum[k + 1] += im;
      const nextRe = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = nextRe;
    }
  }
  return spectrum;
}

/** R' diag(fast, slow) R: one wave polarised at the angle, from x toward y, and one across it. */
export function polarised(angleDeg: number, fast: Spectrum, slow: Spectrum): Wavefield {
  const [c, s] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  return mapFour(
    [
      [c * c, s * s],
      [c * s, -c * s],
      [c * s, -c * s],
      [s * s, c * c],
    ],
    ([ofFast, ofSlow]) => {
      const mixed = new Float64Array(fast.length);
      for (let k = 0; k < mixed.length; k++) mixed[k] = ofFast * fast[k] + ofSlow * slow[k];
      return mixed;
    },
  );
}

/** What the arrivals look like in rock that does not split them. */
export function unsplit(band: Band, arrivals: readonly Arrival[]): Wavefield {
  const spectrum = spectrumOf(band, arrivals);
  return polarised(0, spectrum, spectrum);
}

/** One pass through a layer, timed on the fast wave. */
export function crossing(band: Band, angleDeg: number, delayS: number, slowLossPerHz: number): Wavefield {
  const fast = spectrumOf(band, [{ timeS: 0, amplitude: 1 }]);
  return polarised(angleDeg, fast, spectrumOf(band, [{ timeS: delayS, amplitude: 1, lossPerHz: slowLossPerHz }]));
}

/** The matrix product: the wave meets the first factor first. */
export function chain(...fields: Wavefield[]): Wavefield {
  return fields.reduce((left, right) =>
    mapFour(left, (_, index) => {
      const product = new Float64Array(left[0].length);
      for (const via of [0, 1]) addProduct(product, left[(index & 2) + via], right[2 * via + (index & 1)]);
      return product;
    }),
  );
}

function addProduct(sum: Spectrum, a: Spectrum, b: Spectrum): void {
  for (let k = 0; k < sum.length; k += 2) {
    sum[k] += a[k] * b[k] - a[k + 1] * b[k + 1];
    sum[k + 1] += a[k] * b[k + 1] + a[k + 1] * b[k];
  }
}

/** The same path travelled the other way. */
export const reversed = ([d11, d12, d21, d22]: Wavefield): Wavefield => [d11, d21, d12, d22];

export function addInto(sum: Wavefield, field: Wavefield): void {
  sum.forEach((spectrum, index) => {
    for (let k = 0; k < spectrum.length; k++) spectrum[k] += field[index][k];
  });
}
