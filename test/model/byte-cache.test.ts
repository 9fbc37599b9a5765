import { expect, it } from 'vitest';
import { ByteCache } from '../../src-core/model/byte-cache.ts';

it('drops the least recently used value when the bytes run out', () => {
  const cache = new ByteCache(250);
  cache.set('a', 1, 100);
  cache.set('b', 2, 100);
  cache.set('b', 2, 100);
  cache.get('a');
  cache.set('c', 3, 100);
  expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual([1, undefined, 3]);
});
