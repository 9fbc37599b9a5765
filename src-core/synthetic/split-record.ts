import { toRadians } from '../model/angles.ts';
import { mapFour } from '../model/components.ts';
import type { TwoComponentRecord } from '../model/split/split.ts';
import { createRecorder, type Recording } from './recording.ts';
import { chain, crossing, spectrumOf } from './wavefield.ts';

/** One shear wave through one layer. Azimuths run clockwise from north. */
export interface SplitWaveModel extends Omit<Recording, 'faults'> {
  fastAzimuthDeg: number;
  delayS: number;
  polarisationDeg: number;
  /** Of the fast wave. */
  arrivalS: number;
}

/** North toward east turns the same way as x toward y, so the four-component model serves, with one source. */
export function synthesizeSplitRecord(model: SplitWaveModel): TwoComponentRecord {
  const { fastAzimuthDeg, delayS, polarisationDeg, arrivalS } = model;
  const recorder = createRecorder(model, arrivalS + delayS);
  const { band, intervalS } = recorder;
  const radians = toRadians(polarisationDeg);
  const source = mapFour([Math.cos(radians), Math.sin(radians), 0, 0], (amplitude) =>
    spectrumOf(band, [{ timeS: arrivalS, amplitude }]),
  );
  const [north, east] = recorder.record(chain(source, crossing(band, fastAzimuthDeg, delayS, 0)), 0);
  return {
    name: 'synthetic',
    intervalS,
    startTime: null,
    backAzimuthDeg: null,
    markedWindowS: null,
    components: [],
    north: Float64Array.from(north),
    east: Float64Array.from(east),
  };
}
