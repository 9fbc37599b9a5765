import type { LayerAngle } from '../../src-core/model/layers.ts';
import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
import type { Dataset } from '../../src-core/model/project/project.ts';
import type { Step } from '../../src-core/model/recipe.ts';
import type { ViewSource } from '../state/view.svelte.ts';

/** These change samples, but neither the order of the traces nor the words that place them. */
const IN_PLACE = new Set([
  'kill',
  'rotate',
  'strip',
  'layers',
  'gain',
  'static',
  'polarity',
  'orient',
  'mute',
  'bandpass',
  'nmo',
]);

/** The shortest source with the same geometry, so that a change of stage needs no new header index. */
export function geometryOf({ input, steps }: ViewSource): ViewSource {
  return { input, steps: steps.slice(0, steps.findLastIndex(({ operator }) => !IN_PLACE.has(operator)) + 1) };
}

export const countSorts = ({ steps }: ViewSource): number => steps.filter(({ operator }) => operator === 'sort').length;

const rotateStep = (angleDeg: number): Step => ({ operator: 'rotate', parameters: { angleDeg } });

/** A lone file cannot be turned, and stays as it is. */
export function turned(source: ViewSource, { depthWord }: Dataset, angle: LayerAngle): ViewSource {
  if (isLoneComponent(source.input)) return source;
  const parameters = angle.kind === 'constant' ? { angleDeg: angle.angleDeg } : { angles: angle.curve, depthWord };
  return { ...source, steps: [...source.steps, { operator: 'rotate', parameters }] };
}

/** Strips every station whole and turns back, since the panels expect the input's frame. */
export function withTrial(
  source: ViewSource,
  { mode, vspSide }: Dataset,
  angleDeg: number,
  delayMs: number,
): ViewSource {
  const strip = { operator: 'strip', parameters: { delayMs, ...(mode === 'vsp' && { vsp: true, vspSide }) } };
  return { ...source, steps: [...source.steps, rotateStep(angleDeg), strip, rotateStep(-angleDeg)] };
}
