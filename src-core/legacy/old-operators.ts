import { headerMath } from '../operators/processing/header-math.ts';
import { median } from '../operators/processing/median.ts';
import { mute } from '../operators/processing/mute.ts';
import { nmo } from '../operators/processing/nmo.ts';
import { number } from '../operators/processing/number.ts';
import type { Operator } from '../operators/operator.ts';
import { sort } from '../operators/processing/sort.ts';
import { stack } from '../operators/processing/stack.ts';

/** Only those that the old programs stand on, so that a filter does not load the whole registry. */
const OPERATORS: readonly Operator[] = [sort, mute, nmo, stack, number, headerMath, median];

export function oldOperatorNamed(name: string): Operator {
  const operator = OPERATORS.find((known) => known.name === name);
  if (!operator) throw new RangeError(`no old program stands on operator ${name}`);
  return operator;
}
