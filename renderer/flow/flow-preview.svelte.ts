// Shows the selected step on the panels.
import { untrack } from 'svelte';
import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
import { view } from '../state/view.svelte.ts';
import { section } from '../viewer/section.svelte.ts';
import { viewer } from '../viewer/viewer.svelte.ts';
import { curveOverlay } from './drawn-curve.ts';
import type { FlowEditor } from './flow-editor.svelte.ts';

/** Their output has other traces than their input, so the two cannot be subtracted. */
const REARRANGING = ['stack', 'sort', 'select', 'subtract-shots'];

export const canSubtract = ({ step, isNew }: FlowEditor): boolean =>
  !!step && !isNew && !REARRANGING.includes(step.operator);

function previewSelectedStep(editor: FlowEditor): void {
  const isPreviewing = $derived(editor.index !== null);
  $effect(() => {
    if (!isPreviewing) return undefined;
    // Layers belong to the flow's end, not to a step on the way.
    view.stage = 0;
    return () => {
      [view.flowPreview, view.flowPreviewBefore, viewer.compare] = [null, null, 'off'];
    };
  });

  $effect(() => {
    const { index, saved, isNew } = editor;
    if (index === null) return;
    const [before, after] = [saved.slice(0, index), saved.slice(0, index + Number(!isNew))];
    if (canSubtract(editor)) [view.flowPreview, view.flowPreviewBefore] = [after, before];
    else [view.flowPreview, view.flowPreviewBefore] = [viewer.compare === 'before' ? before : after, null];
  });
}

/** Null until the CDPs of the traces in view are known. */
function holdsGathers(): boolean | null {
  const cdps = section.index.columns.get('cdp');
  if (view.dataset?.mode !== 'reflection' || cdps?.stride !== 1) return null;
  return new Set(cdps.values).size * 2 <= cdps.values.length;
}

/** One gather before the stack, and the whole line after it. The user's own choice holds until that changes. */
function followGathers(): void {
  let heldGathers = false;
  $effect(() => {
    const holds = holdsGathers();
    if (holds === null || holds === heldGathers) return;
    heldGathers = holds;
    viewer.gatherKey = holds ? (untrack(() => viewer.gatherKey) ?? 'cdp') : null;
  });
}

/** Call it while the flow panel starts. */
export function previewFlow(editor: FlowEditor, selectedForm: () => OperatorForm | undefined): void {
  previewSelectedStep(editor);
  followGathers();
  $effect(() => {
    const [{ step }, form] = [editor, selectedForm()];
    // A stack's mute belongs to the gathers that go into it.
    if (!step || !form || (step.operator === 'stack' && viewer.compare !== 'before')) return undefined;
    const overlay = curveOverlay(step, form, (curve, isFinal) => editor.change({ curve }, isFinal));
    return overlay && viewer.setOverlay('flow', overlay);
  });
}
