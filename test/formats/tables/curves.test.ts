import { describe, expect, it } from 'vitest';
import { formatAngleCsv, readAngleTable } from '../../../src-core/formats/tables/curve-table.ts';
import { formatDelayCsv } from '../../../src-core/formats/tables/delay-table.ts';
import { formatXgraph, parseXgraph } from '../../../src-core/formats/tables/xgraph.ts';
import { refusalOf } from '../../support/tables.ts';

function readAngles(text) {
  const notices = [];
  return { ...readAngleTable(text, 'angles.csv', (notice) => notices.push(notice.code)), notices };
}

describe('angle tables', () => {
  it('are sorted, with repeats merged and angles left as written', () => {
    expect(readAngles('Angle (°);CDP\n350,125;30\n-10;5\n-10;5\n')).toEqual({
      along: 'cdp',
      points: [
        [5, -10],
        [30, 350.125],
      ],
      notices: [],
    });
  });

  it('convert feet and radians, and say so', () => {
    const { along, points, notices } = readAngles(`depth_ft,angle_rad\n1000,${Math.PI / 4}\n`);
    expect([along, points, notices]).toEqual(['depth', [[304.8, 45]], ['unit-converted', 'unit-converted']]);
  });

  it('report rows with no angle', () => {
    const { points, notices } = readAngles('depth_m,angle_deg\n100,\n120,-999.25\n140,3\n');
    expect([points, notices]).toEqual([[[140, 3]], ['rows-dropped']]);
  });

  it.each([
    ['no titles', '100,30\n120,31\n', /no titles.*cdp or depth_m/],
    ['an azimuth', 'cdp,azimuth_deg\n1,30\n', /azimuth, from north/],
    ['both CDP and depth', 'cdp,depth_m,angle_deg\n1,100,30\n', /More than one column/],
    ['a pick file', 'cdp,time_ms\n1,900\n', /no column gives the angle/],
    ['two angles at one depth', 'depth_m,angle_deg\n100,30\n120,1\n100,31\n', /30 on line 2 and 31 on line 4/],
    ['values under the wrong titles', 'depth_m,angle_deg\n30,1500\n', /line 2, column 2: 1500 is too large/],
  ])('refuse %s', (_, text, message) => {
    expect(refusalOf(() => readAngles(text)).message).toMatch(message);
  });

  it('read back what was written', () => {
    const curve = {
      along: 'depth',
      points: [
        [100.125, 12.345],
        [1204, 170],
      ],
    };
    expect(readAngles(formatAngleCsv(curve))).toMatchObject(curve);
  });
});

describe('delays', () => {
  const series = (name, points) => ({ kind: 'delay', name, along: 'cdp', travel: 'two-way', points });
  const upper = series('=upper', [
    [3, 1212.1 - 1200],
    [4, -2],
  ]);
  const lower = series('lower\n"x"', [
    [4, 5],
    [6, 7.5],
  ]);

  it('are written in the form that both versions of xgraph read', () => {
    expect(formatXgraph([upper])).toBe('"delay_ms\n3 12.1\n4 -2\n');
  });

  it('come back from xgraph set by set, with or without titles', () => {
    const sets = [
      {
        name: '=upper delay_ms',
        points: [
          [3, 12.1],
          [4, -2],
        ],
      },
      { name: 'lower x  delay_ms', points: lower.points },
    ];
    expect(parseXgraph(formatXgraph([upper, lower]))).toEqual(sets);
    expect(parseXgraph(formatXgraph([upper, lower], { title: 'Line 4' }))).toEqual(sets);
  });

  it('are read from sets named late or not at all, with move and draw', () => {
    expect(parseXgraph('move 1 2\ndraw 2 3\n"late"\n\n5 6\n')).toEqual([
      {
        name: 'late',
        points: [
          [1, 2],
          [2, 3],
        ],
      },
      { name: null, points: [[5, 6]] },
    ]);
  });

  it('are tabled with a column for each layer', () => {
    expect(formatDelayCsv([upper])).toBe('cdp,delay_ms\n3,12.1\n4,-2\n');
    expect(formatDelayCsv([upper, series('', lower.points)])).toBe(
      "cdp,'=upper delay_ms,layer 2 delay_ms\n3,12.1,\n4,-2,5\n6,,7.5\n",
    );
  });
});
