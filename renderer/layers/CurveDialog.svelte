<!-- A layer's angle or delay as a curve along the line. -->
<script lang="ts">
  import { least } from 'd3';
  import { untrack } from 'svelte';
  import { unwrapAngles, type Curve, type Point } from '../../src-core/model/curve.ts';
  import { layerCurves } from '../../src-core/model/project/delay-curves.ts';
  import type { Notice } from '../../src-core/model/notice.ts';
  import { alongOf, POSITION_LABELS, positionRange } from '../../src-core/model/project/datasets.ts';
  import type { Dataset, ProjectLayer } from '../../src-core/model/project/project.ts';
  import type { ChartSpec } from '../../src-core/plot/chart-spec.ts';
  import type { ChartPoint } from '../charts/chart-point.ts';
  import Chart from '../charts/Chart.svelte';
  import { host } from '../host/host.ts';
  import type { DialogProps } from '../state/dialogs.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import InlineError from '../ui/InlineError.svelte';
  import Notices from '../ui/Notices.svelte';
  import PointsTable from '../ui/PointsTable.svelte';
  import { middleValue } from './curve-wording.ts';
  import { changeLayer } from './layer-actions.ts';

  type Props = DialogProps & { layer: ProjectLayer; dataset: Dataset; quantity: 'angle' | 'delay' };
  const { layer, dataset, quantity, onclose }: Props = $props();

  function startingCurve(): Curve {
    const current = layer[quantity];
    if (current.kind === 'curve') return current.curve;
    const ends = [...new Set(positionRange(dataset))];
    const delays = layerCurves(project.data, dataset).find(({ layerId }) => layerId === layer.id)?.points;
    const points = 'angleDeg' in current ? ends.map((end): Point => [end, current.angleDeg]) : delays;
    return { along: alongOf(dataset), points: points ?? [[ends[0], 0]] };
  }

  let curve = $state.raw(untrack(startingCurve));
  let notices = $state.raw<Notice[]>([]);
  let failure = $state.raw<unknown>(null);
  /** The scale is held still during a drag, or the point would run away from the pointer. */
  let heldDomain = $state.raw<[number, number]>();

  const isAngle = $derived(quantity === 'angle');
  const valueLabel = $derived(isAngle ? 'Angle from x toward y (°)' : 'Two-way delay (ms)');
  const drawn = $derived(isAngle ? unwrapAngles(curve.points) : curve.points);
  const domain = $derived.by((): [number, number] => {
    const values = drawn.map(([, value]) => value).sort((a, b) => a - b);
    const margin = isAngle ? 10 : 2;
    return heldDomain ?? [values[0] - margin, values[values.length - 1] + margin];
  });
  const positions = $derived.by((): [number, number] => {
    const [first, last] = positionRange(dataset);
    const [from, to] = [Math.min(first, drawn[0][0]), Math.max(last, drawn[drawn.length - 1][0])];
    const room = 0.02 * (to - from) || 1;
    return [from - room, to + room];
  });
  const spec: ChartSpec = $derived({
    x: { label: POSITION_LABELS[curve.along], domain: positions },
    y: { label: valueLabel, domain },
    marks: [
      { kind: 'line', points: drawn, colour: 'accent' },
      { kind: 'points', points: drawn, colour: 'accent', radius: drawn.length > 60 ? 1.5 : 4 },
    ],
  });

  const setPoints = (points: Point[]) => (curve = { ...curve, points });
  const toTenths = (value: number) => Math.round(value * 10) / 10;

  function addPoint({ x, y }: ChartPoint): void {
    const added: Point = [Math.round(x), toTenths(y)];
    setPoints([...curve.points.filter(([position]) => position !== added[0]), added].sort(([a], [b]) => a - b));
  }

  function dragPoint({ y }: ChartPoint, start: ChartPoint, isDone: boolean): void {
    heldDomain = isDone ? undefined : domain;
    const dragged = least(curve.points, ([position]) => Math.abs(position - start.x));
    setPoints(curve.points.map((point) => (point === dragged ? [point[0], toTenths(y)] : point)));
  }

  async function importAngles(): Promise<void> {
    const path = (await host.chooseFiles({ title: 'Import a table of angles' })).at(0);
    failure = null;
    if (path !== undefined) ({ curve, notices } = await host.call('angles:read', { path }));
  }

  function accept(changes: Partial<ProjectLayer>): void {
    changeLayer(layer, quantity, changes);
    onclose();
  }
</script>

<Dialog
  title="{layer.name}: {quantity} along the line"
  width={860}
  {onclose}
  onsubmit={() => accept({ [quantity]: { kind: 'curve', curve } })}
>
  <div class="editor">
    <Chart {spec} onpoint={addPoint} ondrag={dragPoint} />
    <PointsTable
      bind:points={() => curve.points, setPoints}
      positionLabel={POSITION_LABELS[curve.along]}
      valueLabel={isAngle ? 'Angle (°)' : 'Delay (ms)'}
      first={curve.points[0]}
      fewest={1}
    />
  </div>
  <p class="muted">
    Click to add a point and drag to move one. The curve is straight between points{isAngle
      ? ', by the shorter turn'
      : ''}, and its ends are held.
  </p>
  <Notices {notices} />
  <InlineError error={failure} />
  {#snippet footer()}
    {#if isAngle}
      <Button onclick={() => importAngles().catch((error: unknown) => (failure = error))}>Import table…</Button>
      <Button onclick={() => accept({ angle: { kind: 'constant', angleDeg: middleValue(curve) } })}>
        Use one angle
      </Button>
    {/if}
    <span class="spacer"></span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Apply</Button>
  {/snippet}
</Dialog>

<style>
  .editor {
    display: grid;
    grid-template: 340px / minmax(0, 1fr) 230px;
    gap: var(--space-4);
  }
</style>
