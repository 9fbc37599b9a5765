import { toDegrees, toRadians, wrapDegrees } from '../../model/angles.ts';
import type { Gate } from './window.ts';

/**
 * Sums of products of xi = 11 - 22, eta = 12 + 21, zeta = 11 + 22 and chi = 12 - 21. Turning sources and receivers
 * by an angle turns (xi, eta) by twice as much and leaves zeta and chi alone, so these give the energy in any frame.
 */
export interface Moments {
  xiXi: number;
  xiEta: number;
  etaEta: number;
  zetaZeta: number;
  zetaChi: number;
  chiChi: number;
}

/** Pools the gates by adding their sums. */
export function momentsOf(gates: readonly Gate[]): Moments {
  let xiXi = 0;
  let xiEta = 0;
  let etaEta = 0;
  let zetaZeta = 0;
  let zetaChi = 0;
  let chiChi = 0;
  for (const { traces, first, end } of gates) {
    const [d11, d12, d21, d22] = traces;
    for (let at = first; at < end; at++) {
      const xi = d11[at] - d22[at];
      const eta = d12[at] + d21[at];
      const zeta = d11[at] + d22[at];
      const chi = d12[at] - d21[at];
      xiXi += xi * xi;
      xiEta += xi * eta;
      etaEta += eta * eta;
      zetaZeta += zeta * zeta;
      zetaChi += zeta * chi;
      chiChi += chi * chi;
    }
  }
  return { xiXi, xiEta, etaEta, zetaZeta, zetaChi, chiChi };
}

/** Of all four components. */
export const totalEnergy = ({ xiXi, etaEta, zetaZeta, chiChi }: Moments): number =>
  (xiXi + etaEta + zetaZeta + chiChi) / 2;

/** The turn, in [0, 90), that leaves least on 12 and 21. It is the fast direction or the slow one. */
export function alfordAngleDeg({ xiXi, xiEta, etaEta }: Moments): number {
  return wrapDegrees(toDegrees(Math.atan2(2 * xiEta, xiXi - etaEta) / 4), 90);
}

/** The energy of xi and of eta after the Alford turn: the eigenvalues of their matrix of sums. */
export function principalEnergies({ xiXi, xiEta, etaEta }: Moments): { split: number; unexplained: number } {
  const radius = Math.hypot((xiXi - etaEta) / 2, xiEta);
  return { split: (xiXi + etaEta) / 2 + radius, unexplained: Math.max(0, (xiXi + etaEta) / 2 - radius) };
}

/** The share of the energy, from 0 to 1, on 12 and 21 after turning by the angle. Zero where there is no energy. */
export function offDiagonalShare(moments: Moments, angleDeg = 0): number {
  const total = totalEnergy(moments);
  const [c, s] = [Math.cos(2 * toRadians(angleDeg)), Math.sin(2 * toRadians(angleDeg))];
  const turnedEta = c * c * moments.etaEta - 2 * c * s * moments.xiEta + s * s * moments.xiXi;
  return total > 0 ? Math.max(0, turnedEta + moments.chiChi) / 2 / total : 0;
}

/** `offDiagonalShare` at `count` even steps from 0 up to 180 degrees. It repeats every 90. */
export function energyAgainstAngle(moments: Moments, count = 180): Float32Array {
  return Float32Array.from({ length: count }, (_, step) => offDiagonalShare(moments, (180 * step) / count));
}
