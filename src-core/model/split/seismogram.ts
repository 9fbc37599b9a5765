/** One component of a recording, with what its file says about it. Null means that the file is silent. */
export interface Seismogram {
  file: string;
  /** The channel, such as BHE. */
  name: string;
  station: string | null;
  samples: Float64Array;
  intervalS: number;
  /** In ms since 1970. It is kept apart from `beginS`, as their sum would lose a part of a sample. */
  referenceMs: number | null;
  /** Time of the first sample after the reference. */
  beginS: number;
  /** Clockwise from north. */
  azimuthDeg: number | null;
  /** From straight up: 90 is horizontal. */
  inclinationDeg: number | null;
  /** A calibration factor that the samples have not had applied. */
  scale: number | null;
  backAzimuthDeg: number | null;
  /** After the reference. */
  markedWindowS: [number, number] | null;
}
