import { expect, it } from 'vitest';
import { readFirstArrivalTable } from '../../../src-core/formats/tables/first-arrival-table.ts';
import { ShearstripError } from '../../../src-core/model/errors.ts';
import { createRandom } from '../../../src-core/synthetic/random.ts';
import { refusalOf } from '../../support/tables.ts';

const read = (text, notify = () => undefined) => readFirstArrivalTable(text, 'picks.csv', notify);

it('reads picks in order of depth, in the units that their titles name', () => {
  expect(read('time_ms,depth_m\n250,200\n130.5,100\n')).toEqual([
    [100, 130.5],
    [200, 250],
  ]);
  expect(read('Depth (ft);Time (s)\n1000;0,4\n')).toEqual([[304.8, 400]]);
});

it('says when it drops a row with no pick', () => {
  const notices = [];
  expect(read('depth_m,time_ms\n100,130\n120,\n', (notice) => notices.push(notice.code))).toEqual([[100, 130]]);
  expect(notices).toEqual(['rows-dropped']);
});

it.each(['depth,time\n100,130\n', '100,130\n', 'cdp,time_ms\n100,130\n'])(
  'does not guess the columns of %j',
  (text) => {
    expect(refusalOf(() => read(text))).toMatchObject({ code: 'missing-column', place: { file: 'picks.csv' } });
  },
);

it('reads or refuses damaged text, and never fails otherwise', () => {
  const [random, sound] = [createRandom(1), 'depth_m,time_ms\n100,130.5\n120,150\n140,171\n'];
  for (let trial = 0; trial < 300; trial++) {
    const at = random.integer(0, sound.length);
    const text =
      sound.slice(0, at) +
      ['', ',', '"', '\n', 'e999', '-', 'NaN', '\0'][random.integer(0, 7)] +
      sound.slice(at + random.integer(0, 4));
    try {
      expect(read(text).flat().every(Number.isFinite)).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(ShearstripError);
    }
  }
});
