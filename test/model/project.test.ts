import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layerCurves, negativeStretches } from '../../src-core/model/project/delay-curves.ts';
import { estimateSecondsLeft } from '../../src-core/model/project/job.ts';
import { likelyMode, setNameOf } from '../../src-core/model/project/datasets.ts';
import { applyEdits, invertChanges, mergeChange, put, remove, toChanges } from '../../src-core/model/project/edits.ts';
import { unusedName } from '../../src-core/model/project/entry.ts';
import { newHorizon, staleReason } from '../../src-core/model/project/horizons.ts';
import { newLayer, proposeLayer } from '../../src-core/model/project/layers.ts';
import { deepestStage, stepsFor } from '../../src-core/model/project/steps.ts';
import { EMPTY_PROJECT, TABLE_NAMES } from '../../src-core/model/project/project.ts';
import { checkSteps } from '../../src-core/engine/executor/pipeline.ts';
import { madeDataset, twoLayerProject } from '../support/projects.ts';

const project = twoLayerProject();
const [dataset] = project.datasets;
const [upper, lower] = project.layers;
const edited = (...edits) => applyEdits(project, toChanges(project, edits));
const staleNames = (state) => state.horizons.filter((horizon) => staleReason(state, horizon)).map(({ name }) => name);
const byId = (state) => TABLE_NAMES.map((table) => state[table].toSorted((a, b) => a.id.localeCompare(b.id)));

describe('edits', () => {
  it('are undone exactly by their inverse, whatever they were', () => {
    const entries = TABLE_NAMES.flatMap((table) => project[table].map((entry) => ({ table, entry })));
    const anyEdit = fc
      .tuple(fc.constantFrom(...entries), fc.option(fc.string()))
      .map(([{ table, entry }, name]) => (name === null ? remove(table, entry.id) : put(table, { ...entry, name })));
    const undoes = fc.property(fc.array(anyEdit), (edits) => {
      const changes = toChanges(project, edits);
      expect(byId(applyEdits(applyEdits(project, changes), invertChanges(changes)))).toEqual(byId(project));
    });
    fc.assert(undoes, { seed: 1, numRuns: 50 });
  });

  it("remove a dataset's horizons and layers with it", () => {
    expect(edited(remove('datasets', dataset.id))).toEqual(EMPTY_PROJECT);
  });

  it('leave out what changes nothing', () => {
    expect(toChanges(project, [put('layers', structuredClone(upper)), remove('runs', 'absent')])).toEqual([]);
  });

  it('merge when they touch different fields, and clash on the same one', () => {
    const [rename] = toChanges(project, [put('layers', { ...upper, name: 'mine' })]);
    expect(mergeChange(rename, { ...upper, order: 9 })).toEqual({ ...upper, name: 'mine', order: 9 });
    expect(mergeChange(rename, { ...upper, name: 'theirs' })).toBeUndefined();
    expect(mergeChange(rename, null)).toBeUndefined();
  });
});

describe('the steps of a stage', () => {
  it('kill, correct, process and strip, in that order, with the picks embedded', () => {
    const step = (angleDeg) => ({ operator: 'rotate', parameters: { angleDeg } });
    const state = edited(put('datasets', { ...dataset, killed: [0, 6], corrections: [step(1)], flow: [step(2)] }));
    const steps = stepsFor(state, dataset.id, { stage: 1, frame: 3 });
    expect(steps).toMatchObject([
      { operator: 'kill', parameters: { stations: [1, 7] } },
      step(1),
      step(2),
      { operator: 'layers', parameters: { frame: 'input', layers: [{ angle: { angleDeg: 30 } }] } },
      step(3),
    ]);
    expect(steps[3].parameters.layers[0].delay.slow.picks.flat()).toEqual([120, 810, 180, 820]);
  });

  it('carry every option in the words that the operator takes', () => {
    const state = edited(put('datasets', { ...dataset, staticWord: 'tstat' }));
    const options = { stage: 2, splice: { taperMs: 12, marginMs: 34 }, frame: 'last-layer', writesStatic: true };
    const [{ parameters }] = checkSteps(stepsFor(state, dataset.id, options));
    expect(parameters).toMatchObject({
      splice: true,
      taperMs: 12,
      marginMs: 34,
      frame: 'last-layer',
      staticWord: 'tstat',
    });
  });

  it('stop above a layer whose horizon is gone, and say which', () => {
    const state = edited(remove('horizons', lower.delay.slowId));
    expect(deepestStage(state, dataset.id)).toBe(1);
    expect(() => stepsFor(state, dataset.id, { stage: 2 })).toThrow(/"Layer 2".*removed/);
  });

  it("take a VSP layer's delay from its horizons at the bottom depth", () => {
    const state = edited(
      put('datasets', { ...dataset, mode: 'vsp', vspSide: 'receiver' }),
      put('layers', { ...upper, bottom: { kind: 'depth', depthM: 150 } }),
    );
    expect(stepsFor(state, dataset.id, { stage: 1 })[0].parameters).toMatchObject({
      vspSide: 'receiver',
      layers: [{ delay: { kind: 'constant', delayMs: 15 } }],
    });
    expect(deepestStage(state, dataset.id)).toBe(1);
  });
});

describe('stale horizons', () => {
  const [fast, slow] = project.horizons;

  it('are those picked below a changed angle, pick or slow component', () => {
    const edits = [
      put('layers', { ...upper, angle: { kind: 'constant', angleDeg: 31 } }),
      put('horizons', { ...slow, picks: [[120, 811]] }),
      put('layers', { ...upper, slowComponent: '11' }),
    ];
    expect(staleNames(project)).toEqual([]);
    for (const edit of edits) expect(staleNames(edited(edit))).toEqual(['fast 2', 'slow 2']);
  });

  it('are not made by renaming, hiding, killing, or editing their own layer', () => {
    const state = edited(
      put('horizons', { ...fast, name: 'other', visible: false }),
      put('layers', { ...upper, name: 'other' }),
      put('datasets', { ...dataset, killed: [3] }),
      put('layers', { ...lower, angle: { kind: 'constant', angleDeg: 5 } }),
    );
    expect(staleNames(state)).toEqual([]);
  });

  it('include those used at another stage than they were picked on', () => {
    const state = edited(remove('layers', upper.id));
    expect(staleReason(state, state.horizons[2])).toBe(
      'The picks were made after layer 1, but are needed before stripping.',
    );
  });
});

describe('a proposed layer', () => {
  const trial = { angleDeg: 40, delayMs: 6 };

  it('takes the unused horizons of its own stage', () => {
    const { bottom, delay } = proposeLayer(edited(remove('layers', lower.id)), dataset, trial);
    expect({ bottom, delay }).toEqual({ bottom: lower.bottom, delay: lower.delay });
  });

  it('otherwise takes the trial, and never ends above the last bottom', () => {
    expect(proposeLayer(project, dataset, { ...trial, bottom: 1800 }).bottom.timeMs).toBe(1800);
    expect(proposeLayer(project, dataset, { ...trial, bottom: 900 })).toMatchObject({
      name: 'Layer 3',
      bottom: { timeMs: 1750 },
      delay: { delayMs: 6 },
    });
  });
});

describe('delay curves', () => {
  it('are slow minus fast, held beyond the picks', () => {
    const [{ points, measuredRange, travel }] = layerCurves(project, dataset);
    expect(points.flat()).toEqual([100, 10, 120, 10, 180, 20, 200, 20]);
    expect([measuredRange, travel]).toEqual([[120, 180], 'two-way']);
  });

  it('grow through each layer of a VSP', () => {
    const well = madeDataset({ mode: 'vsp' });
    let state = applyEdits(EMPTY_PROJECT, [put('datasets', well)]);
    for (const depthM of [700, 2000]) {
      const fields = { bottom: { kind: 'depth', depthM }, angle: upper.angle, delay: { kind: 'constant', delayMs: 9 } };
      state = applyEdits(state, [put('layers', newLayer(state, well.id, fields))]);
    }
    expect(layerCurves(state, well).map(({ points }) => points.flat())).toEqual([
      [0, 0, 700, 9, 2000, 9],
      [700, 0, 2000, 9],
    ]);
  });

  it('cross where the straight line between two picks is zero', () => {
    const points = [-2, 2, 3, -1, -1].map((delayMs, index) => [10 * index, delayMs]);
    expect(negativeStretches(points).flat()).toEqual([0, 5, 27.5, 40]);
  });
});

describe('names and guesses', () => {
  it('name a set by its root', () => {
    const paths = ['/a.b/line.11', 'C:\\d\\line_22.sgy', '/a/line.21.su', '/a/line.sgy', '/a/line'];
    expect(paths.map(setNameOf)).toEqual(paths.map(() => 'line'));
  });

  it('keep names and colours apart', () => {
    expect(unusedName('a', [{ name: 'a' }, { name: 'a 2' }])).toBe('a 3');
    expect(newHorizon(project, dataset.id, { name: 'h', component: '11', stage: 0 }).colour).toBe(4);
  });

  it('take receivers that go down for a well, and hills for a line', () => {
    expect(likelyMode({ cdpRange: [1, 96], depthRangeM: [100, 2000] })).toBe('vsp');
    expect(likelyMode({ cdpRange: [1, 20], depthRangeM: [-350, -120] })).toBe('reflection');
  });

  it("estimate a job's time left from its pace", () => {
    expect(estimateSecondsLeft({ fraction: 0.1, atS: 5 }, { fraction: 0.4, atS: 8 })).toBeCloseTo(6);
    expect(estimateSecondsLeft({ fraction: 0.1, atS: 5 }, { fraction: 0.1, atS: 8 })).toBeNull();
  });
});
