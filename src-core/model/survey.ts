import type { Four } from './components.ts';

/** The four traces recorded at one CDP or one receiver level. */
export interface Station {
  /** The CDP, or the receiver's depth in metres. */
  position: number;
  /** Time of the first sample. */
  startS: number;
  traces: Four<Float32Array>;
  /** Source to receiver, where it is known. */
  offsetM?: number;
  /** Marked dead in at least one component. */
  dead?: boolean;
}

/** A four-component line or VSP held in memory, with its stations in file order. */
export interface Survey {
  intervalS: number;
  sampleCount: number;
  stations: Station[];
}
