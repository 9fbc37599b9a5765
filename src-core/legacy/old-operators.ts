import { headerMath } from '../operators/header-math.ts';
import { median } from '../operators/median.ts';
import { mute } from '../operators/mute.ts';
import { nmo } from '../operators/nmo.ts';
import { number } from '../operators/number.ts';
import type { Operator } from '../operators/operator.ts';
import { sort } from '../operators/sort.ts';
import { stack } from '../operators/stack.ts';

/** Only those that the old programs stand on, so that a filter does not load the whole registry. */
const OPERATORS: readonly Operator[] = [sort, mute, nmo, stack, number, headerMath, median];

export function oldOperatorNamed(name: string): Operator {
  const operator = OPERATORS.find((known) => known.name === name);
  if (!operator) throw new RangeError(`no old program stands on operator ${name}`);
  return operator;
}
