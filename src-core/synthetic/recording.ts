import { inverseFft, nextPowerOfTwo } from '../kernels/fft.ts';
import { toRadians } from '../model/angles.ts';
import { mapFour, type Four } from '../model/components.ts';
import { createRandom } from './random.ts';
import { chain, spectrumOf, type Arrival, type Band, type Wavefield } from './wavefield.ts';

/** A constant, or a value for each CDP or depth. */
export type Varying = number | ((position: number) => number);

export const valueAt = (varying: Varying, position: number): number =>
  typeof varying === 'number' ? varying : varying(position);

/** They act on the signal; the noise stays equal on all four components. */
export interface Faults {
  /** Source 2's strength over source 1's. */
  source2Gain?: number;
  /** How late source 2 fires. */
  source2DelayMs?: number;
  /** Geophone 1's direction from x toward y, with geophone 2 at +90. */
  geophoneAngleDeg?: Varying;
  /** Multiplies that source or geophone: -1 reverses it. */
  source1Polarity?: Varying;
  source2Polarity?: Varying;
  receiver1Polarity?: Varying;
  receiver2Polarity?: Varying;
}

export interface Recording {
  /** Chooses the noise, and the minor reflectors. Default 1. */
  seed?: number;
  /** Default 2. */
  intervalMs?: number;
  /** By default, enough to hold the last arrival. */
  sampleCount?: number;
  /** Of the Ricker wavelet. Default 25. */
  peakHz?: number;
  /** A constant rotation of the wavelet's phase. */
  phaseDeg?: number;
  /** Gaussian noise with the wavelet's spectrum, where the wavelet's envelope peaks at 1. Default 0. */
  noiseRms?: number;
  faults?: Faults;
}

export interface Recorder {
  band: Band;
  intervalS: number;
  sampleCount: number;
  /** Leaves out those that would wrap around to the start of the trace. */
  audible(arrivals: Arrival[]): Arrival[];
  /** The absorption that leaves `amplitude` of a wave at the peak frequency. */
  lossPerHzFor(amplitude: number): number;
  record(response: Wavefield, position: number): Four<Float32Array>;
}

/** A Ricker wavelet has less than a millionth of its peak beyond this many times its peak frequency. */
const BAND_IN_PEAKS = 4.2;
const TAIL_PERIODS = 8;

function acquire(band: Band, response: Wavefield, faults: Faults, position: number): Wavefield {
  const { source2Gain = 1, source2DelayMs = 0, geophoneAngleDeg = 0 } = faults;
  const sign = (polarity: Varying = 1) => valueAt(polarity, position);
  const gain = (amplitude: number, timeS = 0) => spectrumOf(band, [{ timeS, amplitude }]);
  const turn = toRadians(valueAt(geophoneAngleDeg, position));
  const [c, s] = [Math.cos(turn), Math.sin(turn)];
  const [one, two] = [sign(faults.receiver1Polarity), sign(faults.receiver2Polarity)];
  const secondSource = gain(source2Gain * sign(faults.source2Polarity), source2DelayMs / 1000);
  const sources: Wavefield = [gain(sign(faults.source1Polarity)), gain(0), gain(0), secondSource];
  return chain(sources, response, [gain(c * one), gain(-s * two), gain(s * one), gain(c * two)]);
}

/** Turns the earth's response into traces: the wavelet, the faults of acquisition, then noise. */
export function createRecorder(recording: Recording, lastArrivalS: number): Recorder {
  const { seed = 1, intervalMs = 2, peakHz = 25, phaseDeg = 0, noiseRms = 0, faults } = recording;
  const intervalS = intervalMs / 1000;
  const tailS = TAIL_PERIODS / peakHz;
  const sampleCount = recording.sampleCount ?? Math.ceil((lastArrivalS + tailS) / intervalS) + 1;
  const size = nextPowerOfTwo(sampleCount + tailS / intervalS);
  const stepHz = 1 / (size * intervalS);
  const band = { stepHz, count: Math.min(size / 2, Math.ceil((BAND_IN_PEAKS * peakHz) / stepHz)) };

  const ricker = Float64Array.from({ length: band.count }, (_, k) => {
    const ratio = ((k * stepHz) / peakHz) ** 2;
    return ratio * Math.exp(-ratio);
  });
  const signalScale = size / (2 * ricker.reduce((sum, value) => sum + value, 0));
  const noiseScale = (noiseRms * size) / (2 * Math.sqrt(ricker.reduce((sum, value) => sum + value * value, 0)));
  const [phaseRe, phaseIm] = [Math.cos, Math.sin].map((part) => signalScale * part(toRadians(phaseDeg)));
  const random = createRandom(seed);
  const noise = () => (noiseRms === 0 ? 0 : noiseScale * random.normal());

  const toTrace = (response: Float64Array) => {
    const spectrum = new Float64Array(size + 2);
    for (let k = 0; k < band.count; k++) {
      spectrum[2 * k] = ricker[k] * (response[2 * k] * phaseRe - response[2 * k + 1] * phaseIm + noise());
      spectrum[2 * k + 1] = ricker[k] * (response[2 * k] * phaseIm + response[2 * k + 1] * phaseRe + noise());
    }
    return new Float32Array(inverseFft(spectrum).subarray(0, sampleCount));
  };

  return {
    band,
    intervalS,
    sampleCount,
    audible: (arrivals) => arrivals.filter(({ timeS }) => timeS < sampleCount * intervalS + tailS / 3),
    lossPerHzFor: (amplitude) => -Math.log(amplitude) / peakHz,
    record: (response, position) => mapFour(faults ? acquire(band, response, faults, position) : response, toTrace),
  };
}
