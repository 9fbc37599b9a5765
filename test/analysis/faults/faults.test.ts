import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { testLineFaults } from '../../../src-core/analysis/faults/line-faults.ts';
import { analyzeAccepting, analyzeInput } from '../../../src-core/engine/analysis/analyze-input.ts';
import { resolveInput, setPaths } from '../../../src-core/engine/traces/input-paths.ts';
import { loadSurvey } from '../../../src-core/engine/analysis/load-survey.ts';
import { surveySupply } from '../../../src-core/engine/traces/write-survey.ts';
import { writeTraces } from '../../../src-core/engine/traces/write-traces.ts';
import { synthesizeLine } from '../../../src-core/synthetic/line.ts';
import { randomLineModel } from '../../../src-core/synthetic/random-models.ts';
import { synthesizeVsp } from '../../../src-core/synthetic/vsp.ts';
import { temporaryFolder } from '../../support/commands.ts';
import { isWithin } from '../../support/line-trials.ts';
import { describeWith, sharedPath } from '../../support/needs.ts';
import { codesOf, SMALL_WELL, VSP_LIMITS, vspMisses } from '../../support/vsp-trials.ts';

/** Within `tolerance` of the value. */
const near = (value, tolerance) => expect.closeTo(value, -Math.log10(2 * tolerance));
const between = (first, last, inside, outside) => (position) =>
  position >= first && position <= last ? inside : outside;
const proposals = (warnings) =>
  warnings.flatMap(({ code, correction }) => (correction ? [[code, correction.parameters]] : []));

function onDisk(survey, mode) {
  const files = setPaths(join(temporaryFolder(), 'set'));
  writeTraces({ files }, surveySupply(survey, mode));
  return { files };
}

describe('a fault in a VSP is named, and its correction gives the layers back', () => {
  const spin = (depthM) => (depthM ** 2 * 0.377) % 360;
  it.each([
    ['a weak source', { source2Gain: 0.85 }, [['source-gain', { source2: near(0.85, 0.02) }]]],
    ['a far stronger source', { source2Gain: 3 }, [['source-gain', { source2: near(3, 0.1) }]]],
    ['a weak geophone', { receiver2Polarity: 0.7 }, [['receiver-gain', { receiver2: near(0.7, 0.02) }]]],
    ['a late source', { source2DelayMs: 2 }, [['timing', { source2Ms: near(2, 0.3) }]]],
    ['an early source', { source2DelayMs: -7 }, [['timing', { source2Ms: near(-7, 0.3) }]]],
    ['a reversed source', { source2Polarity: -1 }, [['polarity', { reverse: 'source-2' }]]],
    [
      'a geophone reversed in mid-well',
      { receiver1Polarity: between(600, 700, -1, 1) },
      [['polarity', { reverse: 'receiver-1', depths: [[600, 700]] }]],
    ],
    [
      'a source reversed from mid-well down',
      { source2Polarity: between(640, 1000, -1, 1) },
      [['polarity', { reverse: 'source-2', depths: [[640, 1000]] }]],
    ],
    ['geophones turned by 20 degrees', { geophoneAngleDeg: 20 }, [['orientation', { angleDeg: near(20, 1) }]]],
    [
      'one turned level',
      { geophoneAngleDeg: between(800, 800, 40, 0) },
      [['orientation', { table: { points: SMALL_WELL.depthsM.map((z) => [z, z === 800 ? near(40, 4) : 0]) } }]],
    ],
    ['a tool that twists slowly', { geophoneAngleDeg: (depthM) => depthM / 40 }, [['orientation', { table: {} }]]],
    [
      'four faults at once',
      { source2Gain: 1.4, source2DelayMs: 3, source2Polarity: -1, geophoneAngleDeg: spin },
      [
        ['source-gain', {}],
        ['polarity', {}],
        ['orientation', {}],
        ['timing', {}],
      ],
    ],
  ])('%s', (_, faults, expected) => {
    const input = onDisk(synthesizeVsp({ ...SMALL_WELL, faults }), 'vsp');
    const raw = analyzeInput(input, [], { mode: 'vsp' });
    expect(proposals(raw.warnings)).toMatchObject(expected);
    expect(raw.corrections).toEqual([]);
    const steps = raw.warnings.flatMap(({ correction }) => correction ?? []);
    const corrected = analyzeInput(input, steps, { mode: 'vsp' });
    expect(codesOf(corrected)).toEqual([]);
    expect(isWithin(vspMisses(corrected, SMALL_WELL), VSP_LIMITS)).toBe(true);
  });

  it('applies only what the user accepts', () => {
    const input = onDisk(synthesizeVsp({ ...SMALL_WELL, faults: { source2Gain: 0.8, source2DelayMs: 3 } }), 'vsp');
    const result = analyzeAccepting(input, [], { mode: 'vsp' }, (code) => code === 'timing');
    expect(result.corrections.map(({ operator }) => operator)).toEqual(['static']);
    expect(codesOf(result)).toEqual(['source-gain']);
  });

  it('does not take rock that is aligned with the axes for a timing fault', () => {
    const layers = [{ bottomM: 1000, angleDeg: 0, delayMs: 20 }];
    const input = onDisk(synthesizeVsp({ ...SMALL_WELL, layers, depthsM: SMALL_WELL.depthsM.slice(12) }), 'vsp');
    expect(analyzeInput(input, [], { mode: 'vsp' }).warnings).toEqual([]);
  });
});

describe('a fault on a line', () => {
  const line = (seed, changes, faults) => {
    const model = randomLineModel(seed, { cdpCount: 30, layerCount: 2 });
    return synthesizeLine({
      ...model,
      intervalMs: 4,
      faults,
      layers: model.layers.map((layer) => ({ ...layer, ...changes })),
    });
  };
  const FAULTS = [
    [{ source2Gain: 0.8 }, ['source-gain', { source2: near(0.8, 0.03) }]],
    [{ source2DelayMs: -3 }, ['timing', { source2Ms: near(-3, 0.2) }]],
    [{ source2Polarity: -1 }, ['polarity', { reverse: 'source-2' }]],
    [{ geophoneAngleDeg: 20 }, ['orientation', { angleDeg: near(20, 1) }]],
    [{ geophoneAngleDeg: between(110, 114, 35, 0) }, ['orientation', { table: { along: 'cdp' } }]],
  ];

  it.each(FAULTS)('is named under layers and in isotropic rock, and gone once corrected: %o', (faults, expected) => {
    for (const changes of [{}, { delayMs: 0 }]) {
      const survey = line(3, changes, faults);
      const warnings = testLineFaults(survey);
      expect(proposals(warnings)).toMatchObject([expected]);
      const corrected = loadSurvey(onDisk(survey, 'reflection'), [warnings[0].correction], { mode: 'reflection' });
      expect(testLineFaults(corrected)).toEqual([]);
    }
  });

  it.each([{}, { delayMs: 0 }, { angleDeg: 0, slowAmplitude: 0.8 }])('is not found in clean data: %o', (changes) => {
    for (let seed = 1; seed <= 8; seed++) expect(testLineFaults(line(seed, changes))).toEqual([]);
  });
});

describeWith(['shared'], 'the reference lines', () => {
  it.each(['synthetic/line/data', 'synthetic/line-crossing/data', 'field-line/line'])('%s raises no alarm', (root) => {
    expect(testLineFaults(loadSurvey(resolveInput(sharedPath('data', root)), [], { mode: 'reflection' }))).toEqual([]);
  });
});
