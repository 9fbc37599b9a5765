import { bisectCenter, range } from 'd3';
import type { Point } from '../../src-core/model/curve.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { alongOf } from '../../src-core/model/project/datasets.ts';
import type { ProjectHorizon } from '../../src-core/model/project/project.ts';
import { counted } from '../../src-core/model/wording.ts';
import { host } from '../host/host.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { readWholeWords } from './header-index.svelte.ts';
import { geometryOf, turned } from './sources.ts';

/** To the microsecond, which is finer than any pick deserves and keeps files readable. */
export const roundTime = (timeMs: number): number => Math.round(timeMs * 1000) / 1000;

/**
 * A horizon's picks, each moved to the nearest peak or trough of the data after `stage` layers, turned to the next
 * layer's angle. A pick stays where it is if it lies off the line or has nothing to snap to.
 */
export async function snapPicks({ name, picks, pickedOn }: ProjectHorizon, stage: number): Promise<Point[]> {
  const [source, { dataset }] = [view.sourceAt(stage), view];
  if (!source || !dataset || pickedOn.snap === 'none') return picks;
  const word = alongOf(dataset);
  const geometry = geometryOf(source);
  const { traceCount } = await host.call('view:describe', { source: geometry });
  const [column] = await readWholeWords({ source: geometry, depthWord: dataset.depthWord, traceCount }, [word]);
  if (!column)
    throw new ShearstripError('no-position', `The traces have no ${word}.`, 'Name its word in the dataset settings.');

  const stations = range(traceCount).sort((a, b) => column.values[a] - column.values[b]);
  const positions = stations.map((station) => column.values[station]);
  const onLine = picks.filter(([position]) => position >= positions[0] && position <= positions[traceCount - 1]);
  const times = await host.call('view:snap', {
    source: turned(source, dataset, view.layers.at(stage)?.angle ?? { kind: 'constant', angleDeg: view.angleDeg }),
    component: pickedOn.component,
    snap: pickedOn.snap,
    picks: onLine.map(([position, timeMs]): Point => [stations[bisectCenter(positions, position)], timeMs]),
  });
  const snapped = new Map(onLine.map(([position], index) => [position, times[index]]));
  const unmoved = picks.length - times.filter((time) => time !== null).length;
  if (unmoved > 0)
    toast(`${counted(unmoved, 'pick')} of "${name}" had no ${pickedOn.snap} near, and did not move.`, {
      tone: 'warning',
    });
  return picks.map(([position, timeMs]) => [position, roundTime(snapped.get(position) ?? timeMs)]);
}
