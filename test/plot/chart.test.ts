import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { buildChart } from '../../src-core/plot/chart.ts';
import { arrangeDrawings, polyline } from '../../src-core/plot/drawing.ts';
import { toSvg } from '../../src-core/plot/svg.ts';
import { PLOT_THEMES } from '../../src-core/plot/theme.ts';

const SIZE = { width: 500, height: 300 };
const chartOf = (marks, fields = {}) =>
  buildChart({ x: { label: 'CDP' }, y: { label: 'Delay' }, marks, ...fields }, SIZE, PLOT_THEMES.light);

describe('charts', () => {
  it('hold every point and its error bar, and run downward when asked', () => {
    const marks = [
      {
        kind: 'points',
        points: [
          [3, 10],
          [97, 20],
        ],
        yErrors: [0, 15],
      },
    ];
    const { x, y, area } = chartOf(marks, { y: { label: 'Depth', reversed: true } });
    expect(x.domain()).toEqual([0, 100]);
    const downward = [area.y, y(5), y(35), area.y + area.height];
    expect(downward).toEqual(downward.toSorted((a, b) => a - b));
  });

  it.each([
    ['no marks', []],
    ['one point', [{ kind: 'line', points: [[5, 0]] }]],
    [
      'gaps',
      [
        {
          kind: 'line',
          points: [
            [1, NaN],
            [2, Infinity],
          ],
        },
        { kind: 'band', along: 'x', rows: [[1, NaN, 2]] },
      ],
    ],
  ])('write no NaN with %s', (_, marks) => {
    expect(toSvg(chartOf(marks).drawing)).not.toMatch(/NaN|Infinity|undefined/);
  });

  it('make a unit as long both ways for a hodogram', () => {
    const { x, y } = chartOf(
      [
        {
          kind: 'line',
          points: [
            [-2, -1],
            [2, 1],
          ],
        },
      ],
      { equalScales: true },
    );
    expect(x(1) - x(0)).toBeCloseTo(y(0) - y(1), 0);
  });

  it('put the first row of a raster at the first y, and leave unknown cells clear', () => {
    const raster = { kind: 'raster', values: [0, 0, 1, NaN], columns: 2, rows: 2, x: [0, 1], y: [0, 1], map: 'grey' };
    const [, base64] = /base64,([^"]+)/.exec(toSvg(chartOf([raster]).drawing))!;
    const [black, clear, white] = [
      [0, 0, 0, 255],
      [0, 0, 0, 0],
      [255, 255, 255, 255],
    ];
    expect([...decode(Buffer.from(base64, 'base64')).data]).toEqual([...black, ...clear, ...white, ...white]);
  });
});

describe('drawings', () => {
  it('keep names as text in SVG', () => {
    const name = `<img src=x onerror="a('&')">\u0001`;
    const svg = toSvg(chartOf([{ kind: 'line', points: [[0, 1]], label: name }], { title: name }).drawing);
    expect(svg).not.toContain('<img');
    expect(svg.split('&lt;img src=x onerror=&quot;a(&#39;&amp;&#39;)&quot;&gt;\ufffd')).toHaveLength(4);
  });

  it('break a line at a point that is not finite', () => {
    expect(
      polyline([
        [0, 0],
        [1, 1],
        [2, NaN],
        [3, 3],
        [4, 4],
      ]),
    ).toBe('M0 0L1 1M3 3L4 4');
  });

  it('are arranged row by row', () => {
    const part = (width, height) => ({ width, height, shapes: [] });
    const figure = arrangeDrawings([[part(10, 5), part(20, 8)], [part(40, 3)]]);
    expect(figure).toMatchObject({
      width: 40,
      height: 11,
      shapes: [
        { x: 0, y: 0 },
        { x: 10, y: 0 },
        { x: 0, y: 8 },
      ],
    });
  });
});
