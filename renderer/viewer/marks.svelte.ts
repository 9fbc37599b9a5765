import type { Point } from '../../src-core/model/curve.ts';
import { put } from '../../src-core/model/project/edits.ts';
import type { ProjectHorizon, ProjectLayer } from '../../src-core/model/project/project.ts';
import type { CurveMark, PanelMark } from '../../src-core/plot/panels/panel-marks.ts';
import { project } from '../state/project.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { picking } from './picking.svelte.ts';
import { section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { viewer } from './viewer.svelte.ts';

/** Green, which stands out from wiggles and from red and blue alike. */
const BOTTOM_COLOUR = 2;

let draggedBottom = $state.raw<{ layerId: string; bottom: ProjectLayer['bottom'] } | null>(null);

function dragBottom(layer: ProjectLayer, bottom: ProjectLayer['bottom'], done: boolean): void {
  draggedBottom = done ? null : { layerId: layer.id, bottom };
  if (done) project.edit('Move layer bottom', put('layers', { ...layer, bottom }));
}

const picksOf = (horizon: ProjectHorizon) => (horizon.id === view.horizonId ? picking.picks : horizon.picks);

function bottomMarks(layer: ProjectLayer, index: number): PanelMark[] {
  const bottom = draggedBottom?.layerId === layer.id ? draggedBottom.bottom : layer.bottom;
  const isLastStripped = index === shown.stage - 1;
  const isDraggable = viewer.tool === 'pan';
  if (bottom.kind === 'depth') {
    const ondrag = (depthM: number, done: boolean) => dragBottom(layer, { kind: 'depth', depthM }, done);
    const line = { along: 'depth', value: bottom.depthM, colour: BOTTOM_COLOUR, label: layer.name } as const;
    return [{ kind: 'station', ...line, ondrag: isDraggable ? ondrag : undefined }];
  }
  const shading = isLastStripped
    ? ({ shade: 'above', shadeLabel: `Not valid above the bottom of ${layer.name}` } as const)
    : {};
  if (bottom.kind === 'horizon') {
    const horizon = view.horizons.find(({ id }) => id === bottom.horizonId);
    if (!horizon || !isLastStripped) return [];
    return [
      {
        kind: 'curve',
        along: section.positionWord,
        points: picksOf(horizon),
        colour: 'muted',
        faint: true,
        ...shading,
      },
    ];
  }
  const points = [0, Number.MAX_SAFE_INTEGER].map((trace): Point => [trace, bottom.timeMs]);
  const ondrag: CurveMark['ondrag'] = (_, [, timeMs], done) =>
    dragBottom(layer, { kind: 'time', timeMs: Math.round(timeMs) }, done);
  const label = `${layer.name}, ${+bottom.timeMs.toFixed(1)} ms`;
  return [
    {
      kind: 'curve',
      along: 'trace',
      points,
      colour: BOTTOM_COLOUR,
      label,
      ...shading,
      ondrag: isDraggable ? ondrag : undefined,
    },
  ];
}

/** A horizon is drawn on the panel that it was picked on, or on the only one in view. */
function horizonMark(horizon: ProjectHorizon): CurveMark {
  const { component, stage } = horizon.pickedOn;
  const points = picksOf(horizon);
  const mark: CurveMark = {
    kind: 'curve',
    along: section.positionWord,
    points,
    colour: horizon.colour,
    label: horizon.name,
    labelBelow: component === '22',
    extend: true,
    components: shown.components.length > 1 ? [component] : undefined,
  };
  if (horizon.id !== view.horizonId) {
    const onselect = viewer.tool === 'pan' ? () => (view.horizonId = horizon.id) : undefined;
    return { ...mark, faint: stage !== shown.stage, onselect };
  }
  const isPicture = shown.compare === 'overlay' || (shown.compare === 'off' && shown.components.includes(component));
  if (!picking.isOnStage || !section.isIndexed || !isPicture || shown.trialDelayMs !== 0) return mark;
  return {
    ...mark,
    markers: true,
    selected: picking.selectedIndex,
    ondrag: (index, to, done) => picking.drag(to, done, points[index][0]),
    onselect: (index) => (picking.selectedPosition = points[index][0]),
    onremove: (index) => picking.remove(points[index][0]),
  };
}

/** Everything that is drawn over the traces, the lowest first. */
export function currentMarks(): PanelMark[] {
  const others = view.horizons.filter(({ id, visible }) => visible && id !== view.horizonId);
  const previews = view.previewHorizons.map(({ name, picks }, index): CurveMark => ({
    kind: 'curve',
    along: section.positionWord,
    points: picks,
    colour: view.horizons.length + index,
    label: name,
    labelBelow: index % 2 === 1,
    markers: true,
    extend: true,
  }));
  const active = view.horizon && (view.horizon.visible || viewer.tool === 'pick') ? [view.horizon] : [];
  return [
    ...view.layers.flatMap(bottomMarks),
    ...[...others, ...active].map(horizonMark),
    ...previews,
    ...[...viewer.overlays.values()].flatMap(({ marks }) => marks),
  ];
}
