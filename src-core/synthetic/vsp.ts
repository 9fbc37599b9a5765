import type { Survey } from '../model/survey.ts';
import { createRecorder, type Recorder, type Recording } from './recording.ts';
import { addInto, chain, crossing, unsplit, type Wavefield } from './wavefield.ts';

export interface VspLayer {
  bottomM: number;
  /** The fast direction, from x toward y. */
  angleDeg: number;
  /** One-way across the whole layer. It builds up evenly with depth, from the surface in the first layer. */
  delayMs: number;
  /** What crossing the layer leaves of the slow wave, relative to the fast, at the peak frequency. Default 1. */
  slowAmplitude?: number;
}

export interface VspModel extends Recording {
  layers: VspLayer[];
  /** By default every 20 m from 100 m to the last bottom. */
  depthsM?: number[];
  /** The fast velocity is `surfaceVelocity + velocityGradient * depth`, in m/s. Defaults 700 and 0.6. */
  surfaceVelocity?: number;
  velocityGradient?: number;
  /** The direct wave's amplitude at a depth. Default 1. */
  amplitudeAt?: (depthM: number) => number;
  /** The quality factor common to both waves. By default nothing is absorbed. */
  quality?: number;
  /** Each sends an upgoing wave to the levels above it. */
  reflectors?: { depthM: number; strength: number }[];
  /** Downgoing copies of the direct wave. */
  multiples?: { lagMs: number; strength: number }[];
}

export function evenDepths(firstM: number, spacingM: number, count: number): number[] {
  return Array.from({ length: count }, (_, level) => firstM + level * spacingM);
}

/** The fast wave's one-way time to a depth. */
export function fastTimeS({ surfaceVelocity = 700, velocityGradient = 0.6 }: VspModel, depthM: number): number {
  if (velocityGradient === 0) return depthM / surfaceVelocity;
  return Math.log(1 + (velocityGradient * depthM) / surfaceVelocity) / velocityGradient;
}

/** The splitting met on the way down from one depth to another. Below the last layer the rock is isotropic. */
function descent(recorder: Recorder, layers: VspLayer[], fromM: number, toM: number): Wavefield[] {
  return layers.flatMap(({ bottomM, angleDeg, delayMs, slowAmplitude = 1 }, index) => {
    const topM = index === 0 ? 0 : layers[index - 1].bottomM;
    const part = (Math.min(toM, bottomM) - Math.max(fromM, topM)) / (bottomM - topM);
    if (part <= 0) return [];
    return [crossing(recorder.band, angleDeg, (part * delayMs) / 1000, part * recorder.lossPerHzFor(slowAmplitude))];
  });
}

/** A zero-offset VSP with vertical rays: D = w L1 L2 ... Ln, the top layer first. */
export function synthesizeVsp(model: VspModel): Survey {
  const { layers, amplitudeAt = () => 1, quality = Infinity, reflectors = [], multiples = [] } = model;
  const lastBottomM = layers[layers.length - 1].bottomM;
  const depthsM = model.depthsM ?? evenDepths(100, 20, Math.floor((lastBottomM - 100) / 20) + 1);
  const recorder = createRecorder(model, fastTimeS(model, Math.max(...depthsM)));

  const pulses = (timeS: number, amplitude: number) => {
    const arrivals = [{ lagMs: 0, strength: 1 }, ...multiples].map(({ lagMs, strength }) => ({
      timeS: timeS + lagMs / 1000,
      amplitude: amplitude * strength,
      lossPerHz: (Math.PI * timeS) / quality,
    }));
    return unsplit(recorder.band, recorder.audible(arrivals));
  };

  const stations = depthsM.map((depthM) => {
    const timeS = fastTimeS(model, depthM);
    const response = chain(pulses(timeS, amplitudeAt(depthM)), ...descent(recorder, layers, 0, depthM));
    for (const reflector of reflectors.filter((candidate) => candidate.depthM > depthM)) {
      const down = descent(recorder, layers, 0, reflector.depthM);
      const up = descent(recorder, layers, depthM, reflector.depthM).reverse();
      const amplitude = reflector.strength * amplitudeAt(reflector.depthM);
      addInto(response, chain(pulses(2 * fastTimeS(model, reflector.depthM) - timeS, amplitude), ...down, ...up));
    }
    return { position: depthM, startS: 0, traces: recorder.record(response, depthM) };
  });
  return { intervalS: recorder.intervalS, sampleCount: recorder.sampleCount, stations };
}
