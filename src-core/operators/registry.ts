import { usageError } from '../model/errors.ts';
import { nearestName } from '../model/wording.ts';
import { bandpass } from './processing/bandpass.ts';
import { gain } from './corrections/gain.ts';
import { orient } from './corrections/orient.ts';
import { polarity } from './corrections/polarity.ts';
import { sourceStatic } from './corrections/source-static.ts';
import { subtractShots } from './corrections/subtract-shots.ts';
import { headerMath } from './processing/header-math.ts';
import { kill } from './kill.ts';
import { layers } from './stripping/layers.ts';
import { median } from './processing/median.ts';
import { mute } from './processing/mute.ts';
import { nmo } from './processing/nmo.ts';
import { number } from './processing/number.ts';
import type { Operator } from './operator.ts';
import { rotate } from './stripping/rotate.ts';
import { select } from './select.ts';
import { sort } from './processing/sort.ts';
import { stack } from './processing/stack.ts';
import { strip } from './stripping/strip.ts';

/** Every step that a recipe can name. */
export const OPERATORS: readonly Operator[] = [
  rotate,
  strip,
  layers,
  select,
  kill,
  gain,
  sourceStatic,
  polarity,
  orient,
  subtractShots,
  sort,
  number,
  headerMath,
  mute,
  nmo,
  stack,
  median,
  bandpass,
];

export function operatorNamed(name: string): Operator {
  const operator = OPERATORS.find((known) => known.name === name);
  if (operator) return operator;
  const nearest = nearestName(
    name,
    OPERATORS.map((known) => known.name),
  );
  throw usageError(`There is no operator "${name}".`, `Did you mean "${nearest ?? ''}"?`);
}
