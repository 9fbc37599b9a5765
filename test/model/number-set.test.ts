import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NumberSet } from '../../src-core/model/number-set.ts';

it('holds what a Set would, in rising order, however it was split between threads', () => {
  const quarter = fc.integer({ min: -400, max: 400 }).map((quarters) => quarters / 4);
  const values = fc.array(fc.oneof(quarter, fc.integer()), { maxLength: 200, size: 'max' });
  const property = fc.property(values, values, (mine, theirs) => {
    const [set, other] = [new NumberSet(), new NumberSet()];
    mine.forEach((value) => set.add(value));
    theirs.forEach((value) => other.add(value));
    set.merge(structuredClone(other.masks));
    expect([...set.ascending()]).toEqual([...new Set([...mine, ...theirs])].sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});
