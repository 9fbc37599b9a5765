import { readFileSync } from 'node:fs';
import { Workspace } from '../../kernels/workspace.ts';
import { kernelsPath } from '../locations.ts';

let compiled: WebAssembly.Module | undefined;
const idle: Workspace[] = [];

/** Each workspace reserves gigabytes of address space that only a full collection frees, so they are reused. */
export function borrowWorkspace(): Workspace {
  compiled ??= new WebAssembly.Module(readFileSync(kernelsPath));
  return idle.pop() ?? new Workspace(compiled);
}

/** Every array that came from the workspace becomes invalid. */
export function returnWorkspace(workspace: Workspace): void {
  workspace.reset();
  idle.push(workspace);
}
