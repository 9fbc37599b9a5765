import { range } from 'd3';
import { expect, it } from 'vitest';
import { analyzeLine } from '../../src-core/analysis/line/analyze-line.ts';
import { interpolate } from '../../src-core/model/curve.ts';
import { applyEdits, put } from '../../src-core/model/project/edits.ts';
import { staleReason } from '../../src-core/model/project/horizons.ts';
import * as proposals from '../../src-core/model/project/proposals.ts';
import { EMPTY_PROJECT, layersOf } from '../../src-core/model/project/project.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { TWO_LAYER_LINE } from '../support/analysed-sets.ts';

const dataset = { id: 'line', name: 'line', mode: 'reflection', corrections: [], flow: [] };
const empty = { ...EMPTY_PROJECT, datasets: [dataset] };
const finding = { steps: [], options: { mode: 'reflection' }, result: analyzeLine(synthesizeLine(TWO_LAYER_LINE)) };
const propose = (project) => applyEdits(project, proposals.proposeLayers(project, 'line', finding));

it('thins picks to the few that keep a horizon within a millisecond', () => {
  const picks = range(500).map((cdp) => [cdp, 30 * Math.sin(cdp / 40)]);
  const thinned = proposals.thinPicks(picks);
  expect(thinned.length).toBeLessThan(40);
  expect(Math.max(...picks.map(([cdp, timeMs]) => Math.abs(interpolate(thinned, cdp) - timeMs)))).toBeLessThanOrEqual(
    1,
  );
});

it('proposes ordinary layers with fresh horizons, and a second proposal replaces the first', () => {
  const project = propose(propose(empty));
  expect(layersOf(project, 'line').map(({ name, angle }) => [name, Math.round(angle.angleDeg)])).toEqual([
    ['Layer 1', 30],
    ['Layer 2', 75],
  ]);
  expect(project.horizons.map((horizon) => staleReason(project, horizon))).toEqual([null, null]);
  expect([project.analyses.length, project.qcPlots.length]).toEqual([1, 2]);
});

it("measures within the table's boundaries without changing it, until the values are adopted", () => {
  const proposed = propose(empty);
  const mine = {
    ...layersOf(proposed, 'line')[1],
    name: 'Target',
    bottom: { kind: 'time', timeMs: 990 },
    angle: { kind: 'constant', angleDeg: 5 },
  };
  const edited = applyEdits(proposed, [put('layers', mine)]);
  expect(proposals.boundariesOf(edited, dataset).horizons[1].picks).toEqual([[0, 990]]);
  const measured = applyEdits(edited, proposals.recordAnalysis(edited, 'line', finding));
  expect(measured.layers).toEqual(edited.layers);
  const [, adopted] = layersOf(
    applyEdits(measured, proposals.adoptMeasurements(measured, measured.analyses[0])),
    'line',
  );
  expect([adopted.name, adopted.bottom, Math.round(adopted.angle.angleDeg)]).toEqual(['Target', mine.bottom, 75]);
});
