import { toRadians } from '../model/angles.ts';
import type { Workspace } from './workspace.ts';

type Address = number;
interface RotateKernels {
  rotateFour(...args: [Address, Address, Address, Address, count: number, ...cosinesAndSines: number[]]): void;
}

/** Exact at multiples of 90 degrees, so that a quarter turn only moves samples. */
export function cosineAndSine(angleDeg: number): [cosine: number, sine: number] {
  const radians = toRadians(angleDeg % 360);
  const [cosine, sine] = [Math.cos(radians), Math.sin(radians)];
  return angleDeg % 90 === 0 ? [Math.round(cosine), Math.round(sine)] : [cosine, sine];
}

/**
 * Turns the axes of one station from x toward y, in place: D' = R(source) D R(receiver)^T with
 * R = [[cos, sin], [-sin, cos]]. A fast direction at the given angle lands on 11.
 */
export function rotateStation(
  workspace: Workspace,
  [d11, d12, d21, d22]: readonly Float32Array[],
  sourceDeg: number,
  receiverDeg = sourceDeg,
): void {
  const [sourceCos, sourceSin] = cosineAndSine(sourceDeg);
  const [receiverCos, receiverSin] = cosineAndSine(receiverDeg);
  (workspace.kernels as RotateKernels).rotateFour(
    workspace.addressOf(d11),
    workspace.addressOf(d12),
    workspace.addressOf(d21),
    workspace.addressOf(d22),
    d11.length,
    sourceCos,
    sourceSin,
    receiverCos,
    receiverSin,
  );
}
