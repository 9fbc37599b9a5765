import { expect, it } from 'vitest';
import { dragWindow, gripAt } from '../../renderer/split/window-drag.ts';

it.each([
  ['the start', 9.8, 7.83, [8, 20]],
  ['the end past the start', 20.2, 4.2, [4, 10]],
  ['the end onto the start', 20, 10, [10, 10.8]],
  ['the whole window', 15, 18, [13, 23]],
  ['the whole window off the record', 15, 90, [50, 60]],
  ['a new window leftward and off the record', 5, -9, [0, 5]],
])('drags %s', (_, fromS, toS, wanted) => {
  const bounds = { intervalS: 0.1, durationS: 60, shortestS: 0.8 };
  expect(dragWindow(gripAt(fromS, [10, 20], 0.5), [10, 20], [fromS, toS], bounds)).toEqual(wanted);
});
