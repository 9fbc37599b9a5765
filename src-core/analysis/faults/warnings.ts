// What each fault is called, how it is explained, and the step that would correct it. Lines and VSPs share these.
import type { AnalysisWarning } from '../../model/analysis/analysis.ts';
import { wrapDegrees } from '../../model/angles.ts';
import type { Curve } from '../../model/curve.ts';
import type { SurveyMode } from '../../model/layers.ts';
import { counted } from '../../model/wording.ts';
import { listPositions } from '../stations.ts';

export type Side = 'source' | 'receiver';

const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));

/** Smaller faults than these are not worth the user's time. */
export const LEAST_FAULT = { logGain: 0.06, delayMs: 0.4, turnDeg: 3, oneTurnDeg: 8 };

export function gainWarning(side: Side, ratio: number): AnalysisWarning {
  const gain = Number(ratio.toPrecision(3));
  const noun = side === 'source' ? 'source' : 'geophone';
  return {
    code: `${side}-gain`,
    message: `The two ${noun}s are unequal: ${noun} 2 has ${gain} times the strength of ${noun} 1. That imitates splitting along the axes.`,
    correction: { operator: 'gain', parameters: { [`${side}2`]: gain } },
  };
}

export function timingWarning(lateMs: number): AnalysisWarning {
  const source2Ms = rounded(lateMs, 2);
  return {
    code: 'timing',
    message:
      `Source 2 is ${Math.abs(source2Ms)} ms ${lateMs > 0 ? 'late' : 'early'} against source 1, by a delay that does not grow with depth. ` +
      'That is a timing fault, unless the near surface splits waves exactly along the axes.',
    correction: { operator: 'static', parameters: { source2Ms } },
  };
}

export function polarityWarning(): AnalysisWarning {
  return {
    code: 'polarity',
    message:
      'One source or one geophone has reversed polarity. The data cannot say which, and reversing a source where a ' +
      'geophone was at fault mirrors every angle, so check the field notes before reversing source 2.',
    correction: { operator: 'polarity', parameters: { reverse: 'source-2' } },
  };
}

export function localPolarityWarning(side: Side, axis: 1 | 2, depths: [number, number][]): AnalysisWarning {
  const spans = depths.map(([fromM, toM]) => (fromM === toM ? `${fromM}` : `${fromM} to ${toM}`));
  const where = spans.length > 6 ? `in ${spans.length} ranges of depth` : `at ${spans.join(', ')} m`;
  return {
    code: 'polarity',
    message: `${side === 'source' ? 'Source' : 'Geophone'} ${axis} has reversed polarity ${where}.`,
    correction: { operator: 'polarity', parameters: { reverse: `${side}-${axis}`, depths } },
  };
}

export function turnWarning(turnDeg: number): AnalysisWarning {
  return {
    code: 'orientation',
    message: `12 and 21 disagree as they would if every geophone were turned by ${rounded(turnDeg, 1)} degrees from x toward y.`,
    correction: { operator: 'orient', parameters: { angleDeg: rounded(wrapDegrees(turnDeg, 360), 1) } },
  };
}

/** `turns` holds `[position, degrees]` for every station, by rising position; of repeats, the first counts. */
export function turnTableWarning(turns: readonly (readonly [number, number])[], mode: SurveyMode): AnalysisWarning {
  const table: Curve = {
    along: mode === 'vsp' ? 'depth' : 'cdp',
    points: turns
      .filter(([position], index) => index === 0 || position > turns[index - 1][0])
      .map(([position, turnDeg]) => [position, rounded(wrapDegrees(turnDeg, 360), 1)]),
  };
  const turned = table.points.filter(([, turnDeg]) => turnDeg !== 0).map(([position]) => position);
  return {
    code: 'orientation',
    message:
      `The geophones are turned from the source axes at ${counted(turned.length, mode === 'vsp' ? 'level' : 'station')} ` +
      `(${listPositions(turned, mode)}). A measured orientation table is best; the proposed one comes from the shear waves themselves.`,
    correction: { operator: 'orient', parameters: { table } },
  };
}
