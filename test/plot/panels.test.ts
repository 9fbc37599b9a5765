import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRaster } from '../../src-core/plot/drawing.ts';
import { profileOf, profileTicks } from '../../src-core/plot/panels/header-profile.ts';
import { findGrip, overlayShapes, placeMark } from '../../src-core/plot/panels/panel-overlay.ts';
import { PanelPicture } from '../../src-core/plot/panels/panel-picture.ts';
import { resampleRows, suggestClip } from '../../src-core/plot/panels/resample.ts';
import { PLOT_THEMES } from '../../src-core/plot/theme.ts';
import { assembleGrid, cellsInView, tilesOf } from '../../src-core/plot/panels/tiling.ts';
import { confineViewport, wholeViewport } from '../../src-core/plot/panels/viewport.ts';
import { splitAmplitudes } from '../support/split-event.ts';

const theme = PLOT_THEMES.light;

function gridOf(columns, rows, cellAt) {
  const values = new Float32Array(4 * columns * rows);
  for (let cell = 0; cell < columns * rows; cell++)
    values.set(cellAt(cell % columns, Math.floor(cell / columns)), 4 * cell);
  return { firstColumn: 0, columnStep: 1, columns, firstMs: 0, stepMs: 1, rows, values };
}

/** The red channel of the panel's top row. */
function paintedRow(grid, component, width, look) {
  const raster = createRaster(width, grid.rows);
  const view = { left: -0.5, right: grid.columns - 0.5, topMs: -0.5, bottomMs: grid.rows - 0.5 };
  new PanelPicture().paint(raster, component, grid, view, {
    style: 'density',
    map: 'grey',
    clip: 1,
    angleDeg: 0,
    theme,
    pixelRatio: 1,
    ...look,
  });
  return Array.from({ length: width }, (_, x) => new Uint8Array(raster.pixels.buffer)[4 * x]);
}

describe('the rasteriser', () => {
  const [BLACK, GREY, WHITE] = [0, 128, 255];
  const fourPanels = (grid, look) =>
    ['11', '12', '21', '22'].map((component) => paintedRow(grid, component, 1, look)[0]);

  it('puts the fast wave on 11 and the slow on 22 at the fast angle, from x toward y', () => {
    const grid = gridOf(1, 1, () => splitAmplitudes(1, -1, 30));
    expect(fourPanels(grid, { angleDeg: 30 })).toEqual([BLACK, GREY, GREY, WHITE]);
    expect(fourPanels(grid, { angleDeg: 120 })).toEqual([WHITE, GREY, GREY, BLACK]);
  });

  it('keeps source and receiver apart: a quarter turn takes 12 to minus 21', () => {
    const grid = gridOf(1, 1, () => [0, 5, 0, 0]);
    expect(fourPanels(grid, {})).toEqual([GREY, BLACK, GREY, GREY]);
    expect(fourPanels(grid, { angleDeg: 90 })).toEqual([GREY, GREY, WHITE, GREY]);
  });

  it('fills peaks to the right of their trace and leaves troughs open', () => {
    const grid = gridOf(10, 2, (column) => [{ 2: 0.5, 7: -0.5 }[column] ?? 0, 0, 0, 0]);
    const row = paintedRow(grid, '11', 200, { style: 'wiggle' });
    // Traces stand at 10, 30, 50…, and half the clip is a swing of 12.5 pixels.
    expect(Math.max(...row.slice(50, 62))).toBeLessThan(80);
    expect(row.slice(138, 150)).toEqual(Array(12).fill(WHITE));
    expect(row[137]).toBeLessThan(200);
  });

  it('draws a smooth wave between samples', () => {
    const wave = (timeMs) => Math.sin(timeMs / 2);
    const fine = resampleRows(
      gridOf(1, 40, (_, row) => [wave(row), 0, 0, 0]),
      { topMs: 10, bottomMs: 20 },
      100,
    );
    for (let y = 0; y < 100; y++) expect(fine.values[4 * y]).toBeCloseTo(wave(10.05 + y / 10), 2);
  });

  it('suggests a clip that one spike does not move, and none for silence', () => {
    expect(
      suggestClip(
        gridOf(1000, 1, (column) => (column === 5 ? [1e9, 0, 0, 0] : [3, 0, 0, 4])),
        0.98,
      ),
    ).toBe(5);
    expect(
      suggestClip(
        gridOf(3, 3, () => [0, 0, 0, 0]),
        0.98,
      ),
    ).toBeUndefined();
  });
});

describe('tiling', () => {
  it('covers any view with cells no smaller than a pixel, each in its place', () => {
    const [share, size] = [fc.double({ min: 0, max: 1, noNaN: true }), fc.integer({ min: 1, max: 3000 })];
    const property = fc.property(size, size, share, share, share, (columnCount, sampleCount, from, span, down) => {
      const extent = { columnCount, sampleCount, startMs: -100, intervalMs: 4 };
      const [left, topMs] = [from * columnCount, down * 4 * sampleCount];
      const view = confineViewport({ left, right: left + span * columnCount, topMs, bottomMs: topMs + 200 }, extent);
      const block = cellsInView(view, { width: 150, height: 20 }, extent);
      const tiles = tilesOf(block, extent).map((tile) => ({
        tile,
        values: gridOf(tile.columns, tile.rows, (column, row) => [tile.left + column, tile.top + row, 1, 0]).values,
      }));
      const grid = assembleGrid(block, extent, tiles);
      const expected = gridOf(block.columns, block.rows, (column, row) => [block.left + column, block.top + row, 1, 0]);
      expect(Buffer.from(grid.values.slice().buffer).equals(Buffer.from(expected.values.buffer))).toBe(true);
      expect(grid.columns).toBeLessThanOrEqual(150 + 8);
      expect(grid.firstColumn - grid.columnStep / 2).toBeLessThanOrEqual(view.left + 1e-9);
      expect(grid.firstMs + (grid.rows - 0.5) * grid.stepMs).toBeGreaterThanOrEqual(view.bottomMs - 1e-9);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('stretches the last picture over tiles that have not come', () => {
    const extent = { columnCount: 4, sampleCount: 1, startMs: 0, intervalMs: 1 };
    const block = cellsInView(wholeViewport(extent), { width: 4, height: 1 }, extent);
    const coarse = { ...gridOf(2, 1, (column) => [10 + column, 0, 0, 0]), firstColumn: 0.5, columnStep: 2 };
    const { values } = assembleGrid(block, extent, [{ tile: block }], { earlier: coarse });
    expect(values.filter((_, at) => at % 4 === 0)).toEqual(Float32Array.of(10, 10, 11, 11));
  });
});

describe('axes and marks in header words', () => {
  const view = { left: -0.5, right: 99.5, topMs: 0, bottomMs: 1000 };
  const box = { x: 0, y: 0, width: 1000, height: 1000 };
  const ticksFor = (valueAt) => profileTicks(profileOf(valueAt, view, 100), valueAt, 4);
  const falling = profileOf((column) => 300 - 2 * column, view, 100);

  it('label round values of a word that runs one way, and true values of one that does not', () => {
    expect(ticksFor((column) => 300 - 2 * column)).toEqual([
      [0, 300],
      [25, 250],
      [50, 200],
      [75, 150],
    ]);
    expect(ticksFor((column) => column % 30)).toEqual([
      [0, 0],
      [20, 20],
      [40, 10],
      [60, 0],
      [80, 20],
    ]);
  });

  it('hold the ends of a horizon and dash them', () => {
    const mark = {
      kind: 'curve',
      along: 'cdp',
      points: [
        [200, 400],
        [260, 700],
      ],
      extend: true,
      markers: true,
      ondrag: () => 0,
    };
    const placed = [placeMark(mark, falling, box, view)];
    const pathOf = (role) => overlayShapes(placed, box, theme).find((shape) => shape.role === role);
    expect(pathOf('curve').d).toMatch(/^M205 700L.*L355 550L.*L505 400$/);
    expect(pathOf('extrapolated')).toMatchObject({
      dashed: true,
      d: expect.stringMatching(/^M0 700L.*205 700M505 400L.*L1000 400$/),
    });
    expect(findGrip(placed, 507, 402)?.index).toBe(0);
    expect(findGrip(placed, 355, 550)).toBeUndefined();
  });

  it('shade the lesser values of a word, on whichever side they lie', () => {
    const placed = placeMark({ kind: 'station', along: 'depth', value: 200, shade: 'before' }, falling, box, view);
    expect(placed).toMatchObject({ x: 505, shaded: [505, 1000] });
  });

  const captionsOf = (marks, profile) =>
    overlayShapes(
      marks.map((mark) => placeMark(mark, profile, box, view)),
      box,
      theme,
    ).filter(({ kind }) => kind === 'text');

  it("write a layer's name on the shallow side of its bottom", () => {
    const bottom = { kind: 'station', along: 'depth', value: 200, label: 'Shale' };
    const rising = profileOf((column) => 170 + column, view, 100);
    expect(captionsOf([bottom], rising)).toMatchObject([{ anchor: 'end' }]);
    expect(captionsOf([bottom], falling)).toMatchObject([{ anchor: 'start' }]);
  });

  it('never write one name over another', () => {
    const level = (label, timeMs) => ({ kind: 'curve', along: 'cdp', points: [[200, timeMs]], extend: true, label });
    const captions = captionsOf([level('under', 400), level('apart', 600), level('over', 405)], falling);
    expect(captions.map(({ text }) => text)).toEqual(['apart', 'over']);
  });
});
