import type { TraceBatch } from '../../model/traces.ts';

export const AXES = ['source-1', 'source-2', 'receiver-1', 'receiver-2'] as const;
export type Axis = (typeof AXES)[number];

/** Where the two components that each source or geophone recorded stand among 11, 12, 21 and 22. */
export const COMPONENTS_OF: Record<Axis, readonly [number, number]> = {
  'source-1': [0, 1],
  'source-2': [2, 3],
  'receiver-1': [0, 2],
  'receiver-2': [1, 3],
};

export function scaleAxis({ blocks }: TraceBatch, trace: number, axis: Axis, factor: number): void {
  if (factor === 1) return;
  for (const component of COMPONENTS_OF[axis]) {
    const samples = blocks[component].editSamples(trace);
    for (let at = 0; at < samples.length; at++) samples[at] *= factor;
  }
}
