import type { Station, Survey } from '../model/survey.ts';
import { createRandom } from './random.ts';
import { createRecorder, valueAt, type Recorder, type Recording, type Varying } from './recording.ts';
import { addInto, chain, crossing, polarised, reversed, spectrumOf, unsplit, type Wavefield } from './wavefield.ts';

/** Each value is a constant or a function of the CDP. */
export interface LineLayer {
  /** Fast two-way time. */
  bottomMs: Varying;
  /** The fast direction, from x toward y. */
  angleDeg: Varying;
  /** Two-way across the whole layer; it builds up evenly with time. Negative exchanges fast and slow. */
  delayMs: Varying;
  /** The amplitude of the reflection from the bottom. Default 1. */
  bottomStrength?: Varying;
  /** What the two-way crossing leaves of the slow wave, relative to the fast, at the peak frequency. Default 1. */
  slowAmplitude?: number;
}

export interface LineModel extends Recording {
  layers: LineLayer[];
  /** Default 101. */
  firstCdp?: number;
  /** Default 100. */
  cdpCount?: number;
  /** Minor reflectors, which follow the layers' shapes. Default 20 for each second of two-way time. */
  reflectorsPerSecond?: number;
  /** Their rms amplitude. Default 0.25. */
  reflectorStrength?: number;
  /** Makes CDP gathers with one station at each offset, instead of a stack. */
  offsetsM?: number[];
  /** For the gathers' hyperbolic moveout: m/s at a zero-offset time. Default 1000 + 400 t. */
  stackingVelocityAt?: (timeS: number) => number;
}

interface Reflector {
  /** How far down its layer it lies, from 0 to 1. */
  part: number;
  strength: Varying;
}

/** Minor reflectors keep this far from a bottom, so that its pick belongs to one event. */
const CLEARANCE_MS = 35;

function drawReflectors(model: LineModel, middleCdp: number): Reflector[][] {
  const { layers, seed = 1, reflectorsPerSecond = 20, reflectorStrength = 0.25 } = model;
  const random = createRandom(seed, 1);
  return layers.map(({ bottomMs, bottomStrength = 1 }, index) => {
    const thicknessMs =
      valueAt(bottomMs, middleCdp) - (index === 0 ? 0 : valueAt(layers[index - 1].bottomMs, middleCdp));
    const margin = Math.min(0.5, CLEARANCE_MS / thicknessMs);
    const minor = Array.from({ length: Math.round((reflectorsPerSecond * thicknessMs) / 1000) }, () => {
      const [mean, swellCdps, phase] = [
        reflectorStrength * random.normal(),
        random.between(15, 60),
        random.between(0, 7),
      ];
      const strength = (cdp: number) => mean * (1 + 0.3 * Math.sin(cdp / swellCdps + phase));
      return { part: random.between(margin, 1 - margin), strength };
    });
    return [...minor, { part: 1, strength: bottomStrength }];
  });
}

function respond(model: LineModel, recorder: Recorder, reflectors: Reflector[][], cdp: number, offsetM: number) {
  const { band } = recorder;
  const { stackingVelocityAt = (timeS) => 1000 + 400 * timeS } = model;
  const response: Wavefield = unsplit(band, []);
  let overburden = unsplit(band, [{ timeS: 0, amplitude: 1 }]);
  let topS = 0;
  model.layers.forEach((layer, index) => {
    const [bottomS, delayS] = [valueAt(layer.bottomMs, cdp) / 1000, valueAt(layer.delayMs, cdp) / 1000];
    const angleDeg = valueAt(layer.angleDeg, cdp);
    const slowLossPerHz = recorder.lossPerHzFor(layer.slowAmplitude ?? 1);
    const wave = (slowness: 0 | 1) => {
      const arrivals = reflectors[index].map(({ part, strength }) => {
        const verticalS = topS + part * (bottomS - topS);
        return {
          timeS: Math.hypot(verticalS, offsetM / stackingVelocityAt(verticalS)) + slowness * part * delayS,
          amplitude: valueAt(strength, cdp),
          lossPerHz: slowness * part * slowLossPerHz,
        };
      });
      return spectrumOf(band, recorder.audible(arrivals));
    };
    addInto(response, chain(overburden, polarised(angleDeg, wave(0), wave(1)), reversed(overburden)));
    overburden = chain(overburden, crossing(band, angleDeg, delayS / 2, slowLossPerHz / 2));
    topS = bottomS;
  });
  return response;
}

export function cdpsOf({ firstCdp = 101, cdpCount = 100 }: Pick<LineModel, 'firstCdp' | 'cdpCount'>): number[] {
  return Array.from({ length: cdpCount }, (_, index) => firstCdp + index);
}

/** A reflection line with vertical rays: D = w L1 ... Ln r Ln ... L1, summed over reflectors. */
export function synthesizeLine(model: LineModel): Survey {
  const cdps = cdpsOf(model);
  const { bottomMs } = model.layers[model.layers.length - 1];
  const recorder = createRecorder(model, cdps.reduce((last, cdp) => Math.max(last, valueAt(bottomMs, cdp)), 0) / 1000);
  const reflectors = drawReflectors(model, cdps[cdps.length >> 1]);
  const stations = cdps.flatMap((cdp) =>
    (model.offsetsM ?? [0]).map((offsetM): Station => {
      const traces = recorder.record(respond(model, recorder, reflectors, cdp, offsetM), cdp);
      return { position: cdp, offsetM, startS: 0, traces };
    }),
  );
  return { intervalS: recorder.intervalS, sampleCount: recorder.sampleCount, stations };
}
