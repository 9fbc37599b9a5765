// A step's `curve`, as something to draw and drag on the gather.
import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
import type { Point } from '../../src-core/model/curve.ts';
import type { Step } from '../../src-core/model/recipe.ts';
import type { CurveMark } from '../../src-core/plot/panels/panel-marks.ts';
import type { PanelOverlay } from '../viewer/viewer.svelte.ts';

const CURVE_KINDS: Partial<Record<string, 'mute' | 'moveout'>> = { mute: 'mute', stack: 'mute', median: 'moveout' };

export const hasDrawnCurve = (operator: string): boolean => CURVE_KINDS[operator] !== undefined;

const byPosition = (points: readonly Point[]) => points.toSorted(([a], [b]) => a - b);
const rounded = ([position, timeMs]: Point): Point => [+position.toFixed(2), +timeMs.toFixed(1)];

/** It stops short of its neighbours, so that the point under the pointer keeps its place in the list. */
function withMoved(points: Point[], index: number, [position, timeMs]: Point): Point[] {
  const [least, most] = [points[index - 1]?.[0] ?? -Infinity, points[index + 1]?.[0] ?? Infinity];
  return points.with(index, [position > least && position < most ? position : points[index][0], timeMs]);
}

/** `setCurve` gets `undefined` when the last point goes; `isFinal` is false during a drag. */
export function curveOverlay(
  { operator, parameters }: Step,
  form: OperatorForm,
  setCurve: (curve: Point[] | undefined, isFinal: boolean) => void,
): PanelOverlay | undefined {
  const kind = CURVE_KINDS[operator];
  if (!kind || parameters.horizon) return undefined;
  const along = (parameters.key ??
    form.fields.find(({ name }) => name === 'key')?.schema.default ??
    'offset') as string;
  const points = byPosition((parameters.curve ?? []) as Point[]);

  // A mute with no negative offset holds on both sides of the spread, so it is drawn and dragged on both.
  const isMirrored = kind === 'mute' && parameters.signedOffsets !== true && points.every(([offset]) => offset >= 0);
  const mirror = isMirrored ? points.filter(([offset]) => offset > 0).map(([offset, ms]): Point => [-offset, ms]) : [];
  const ownIndex = (drawn: number) => (drawn < mirror.length ? points.length - 1 - drawn : drawn - mirror.length);
  const own = ([position, timeMs]: Point) => rounded([isMirrored ? Math.abs(position) : position, timeMs]);

  const mark: CurveMark = {
    kind: 'curve',
    along,
    points: [...mirror.reverse(), ...points],
    colour: 'accent',
    label: kind === 'mute' ? 'Mute' : 'Moveout',
    markers: true,
    extend: true,
    ondrag: (drawn, to, isDone) => setCurve(withMoved(points, ownIndex(drawn), own(to)), isDone),
    onremove: (drawn) => setCurve(points.length > 1 ? points.toSpliced(ownIndex(drawn), 1) : undefined, true),
  };
  return {
    marks: [mark],
    hint: `Click to add a point to the ${kind} curve, drag one to move it, right-click to remove it`,
    onclick({ timeMs, valueOf }) {
      const added = own([valueOf(along), timeMs]);
      if (Number.isNaN(added[0])) return;
      setCurve(byPosition([...points.filter(([position]) => position !== added[0]), added]), true);
    },
  };
}
