import { COMPONENTS, type Component } from '../../src-core/model/components.ts';
import type { TraceStyle } from '../../src-core/plot/panels/panel-picture.ts';
import { view, type ViewSource } from '../state/view.svelte.ts';
import { section } from './section.svelte.ts';
import { withTrial } from './sources.ts';
import { viewer, type Comparison, type PanelPoint } from './viewer.svelte.ts';

/** What follows from the view and the viewer's settings together. */
class Shown {
  readonly angleDeg = $derived(section.isFourComponent ? view.angleDeg : 0);
  /** Picks made on shifted traces would give the wrong delay, so the trial rests while picking. */
  readonly trialDelayMs = $derived(section.isFourComponent && viewer.tool !== 'pick' ? view.trialDelayMs : 0);

  readonly after = $derived.by((): ViewSource | null => {
    if (!view.source || !view.dataset || this.trialDelayMs === 0) return view.source;
    return withTrial(view.source, view.dataset, view.angleDeg, this.trialDelayMs);
  });
  readonly before = $derived.by(() => {
    if (this.trialDelayMs !== 0) return view.source;
    return section.matchesEarlier ? view.sourceBefore : null;
  });

  readonly compare = $derived.by((): Comparison => {
    if (viewer.compare === 'overlay') return section.isFourComponent ? 'overlay' : 'off';
    return this.before && viewer.tool !== 'pick' ? viewer.compare : 'off';
  });
  readonly isBefore = $derived(this.compare === 'before' || (this.compare === 'blink' && viewer.isBlinkBefore));
  /** How many layers are stripped in the picture. */
  readonly stage = $derived(
    this.isBefore && this.trialDelayMs === 0 && !view.flowPreviewBefore ? view.stage - 1 : view.stage,
  );

  /** The traces as the engine is asked for them, on the "after" side. */
  readonly traces = $derived(
    this.after && { source: this.after, minus: this.compare === 'difference' ? this.before?.steps : undefined },
  );

  readonly style: TraceStyle = $derived(this.compare === 'overlay' ? 'overlay' : viewer.style);
  readonly components = $derived.by((): readonly Component[] => {
    if (!section.isFourComponent || this.compare === 'overlay') return ['11'];
    return viewer.enlarged ? [viewer.enlarged] : COMPONENTS;
  });

  readonly cursor = $derived.by((): PanelPoint | null => {
    const point = viewer.hover ?? viewer.pinned;
    return point && section.info ? { ...point, column: section.nearestColumn(point.column) } : null;
  });
}

export const shown = new Shown();
