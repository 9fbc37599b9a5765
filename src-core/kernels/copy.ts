import type { Workspace } from './workspace.ts';

interface CopyKernels {
  copyBytes(from: number, to: number, byteCount: number): void;
}

/** Several times faster than `to.set(from)`, which is slow on shared memory. Both must lie in the workspace. */
export function copyArray(workspace: Workspace, from: ArrayBufferView, to: ArrayBufferView): void {
  if (from.byteLength > to.byteLength) throw new RangeError('the target of a copy is too short');
  (workspace.kernels as CopyKernels).copyBytes(workspace.addressOf(from), workspace.addressOf(to), from.byteLength);
}
