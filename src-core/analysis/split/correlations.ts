import type { SlidingWindow } from './sliding-window.ts';

/**
 * Sums of products, means removed, between north and east delayed by half a trial delay (n, e: they form the fast
 * wave) and advanced by the other half (N, E: they form the slow one). Every trial azimuth follows from these ten.
 */
export interface Correlations {
  nn: number;
  ne: number;
  ee: number;
  NN: number;
  NE: number;
  EE: number;
  nN: number;
  nE: number;
  eN: number;
  eE: number;
}

export function correlate(window: SlidingWindow, delaySamples: number): Correlations {
  const { north: delayedNorth, east: delayedEast } = window.advanced(-delaySamples / 2);
  const { north: advancedNorth, east: advancedEast } = window.advanced(delaySamples / 2);
  const { count } = window;
  // Plain locals stay in registers; this loop is most of a search.
  // prettier-ignore
  let nn = 0, ne = 0, ee = 0, NN = 0, NE = 0, EE = 0, nN = 0, nE = 0, eN = 0, eE = 0;
  // prettier-ignore
  let sumn = 0, sume = 0, sumN = 0, sumE = 0;
  for (let index = 0; index < count; index++) {
    const n = delayedNorth[index];
    const e = delayedEast[index];
    const N = advancedNorth[index];
    const E = advancedEast[index];
    sumn += n;
    sume += e;
    sumN += N;
    sumE += E;
    nn += n * n;
    ne += n * e;
    ee += e * e;
    NN += N * N;
    NE += N * E;
    EE += E * E;
    nN += n * N;
    nE += n * E;
    eN += e * N;
    eE += e * E;
  }
  return {
    nn: nn - (sumn * sumn) / count,
    ne: ne - (sumn * sume) / count,
    ee: ee - (sume * sume) / count,
    NN: NN - (sumN * sumN) / count,
    NE: NE - (sumN * sumE) / count,
    EE: EE - (sumE * sumE) / count,
    nN: nN - (sumn * sumN) / count,
    nE: nE - (sumn * sumE) / count,
    eN: eN - (sume * sumN) / count,
    eE: eE - (sume * sumE) / count,
  };
}

// With c and s the cosine and sine of the fast azimuth, fast = c n + s e and slow = -s N + c E.

export const fastEnergy = ({ nn, ne, ee }: Correlations, c: number, s: number): number =>
  c * c * nn + 2 * c * s * ne + s * s * ee;

export const slowEnergy = ({ NN, NE, EE }: Correlations, c: number, s: number): number =>
  s * s * NN - 2 * c * s * NE + c * c * EE;

export const fastTimesSlow = ({ nN, nE, eN, eE }: Correlations, c: number, s: number): number =>
  c * c * nE - s * s * eN + c * s * (eE - nN);
