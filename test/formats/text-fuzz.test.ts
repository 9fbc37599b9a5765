import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../../src-core/formats/json-text.ts';
import { parseRecipe } from '../../src-core/formats/recipe-text.ts';
import { readAngleTable } from '../../src-core/formats/tables/curve-table.ts';
import { decodeText } from '../../src-core/formats/tables/text.ts';
import { parseXgraph } from '../../src-core/formats/tables/xgraph.ts';
import { pointsSchema } from '../../src-core/model/curve.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { readPickText, straightSurvey } from '../support/tables.ts';
import { SAMPLES } from './picks/samples.ts';

const PIECES = [
  ...'\n\n\t ,;|"#<>-.=0179eE\\{}[]:',
  '',
  '',
  '1e999',
  '1e28',
  'EOD',
  'Segment =',
  '\n----\n',
  'NaN',
  'cdp',
  '(s)',
  '\n# 9: X\n',
];
const edit = fc.record({
  at: fc.nat(9999),
  remove: fc.oneof(fc.nat(2), fc.nat(40)),
  insert: fc.constantFrom(...PIECES),
});

/** One of the texts, after a few random cuts and insertions. */
const damaged = (...texts) =>
  fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 5, size: 'max' }))
    .map(([text, edits]) =>
      edits.reduce((now, { at, remove, insert }) => {
        const start = (at * 7919) % (now.length + 1);
        return now.slice(0, start) + insert + now.slice(start + remove);
      }, text),
    );

/** The result, or undefined for a refusal. Any other error fails the test. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ShearstripError)) throw error;
    expect(error.place.file).toBeDefined();
    return undefined;
  }
}

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 11), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };
const fuzz = (arbitraries, check) => fc.assert(fc.property(...arbitraries, check), RUNS);

describe('damaged text is read or refused, and never crashes', () => {
  it('pick files', () => {
    const column = fc.integer({ min: 1, max: 8 });
    const options = fc.record(
      {
        cdpColumn: column,
        timeColumns: fc.tuple(column),
        timeUnit: fc.constantFrom('s', 'sample'),
        locateBy: fc.constantFrom('trace', 'coordinates'),
      },
      { requiredKeys: [] },
    );
    const survey = fc.constantFrom(null, straightSurvey());
    fuzz(
      [damaged(...SAMPLES.map(({ lines }) => lines.join('\n'))), fc.oneof(fc.constant({}), options), survey],
      (...given) => {
        for (const { picks } of attempt(() => readPickText(...given))?.horizons ?? []) pointsSchema.parse(picks);
      },
    );
  });

  it('angle tables and xgraph', () => {
    fuzz([damaged('depth_m;angle_deg\n100;30,5\n120;170\n140;12', '"a\n1 2\n2 3\n\n"b\n1 5\n')], (text) => {
      const curve = attempt(() => readAngleTable(text, 'f', () => undefined));
      if (curve) pointsSchema.parse(curve.points);
      expect(
        attempt(() => parseXgraph(text))
          ?.flatMap(({ points }) => points.flat())
          .every(Number.isFinite),
      ).not.toBe(false);
    });
  });

  it('random bytes', () => {
    fuzz(
      [fc.uint8Array({ maxLength: 200, size: 'max' })],
      (bytes) => void attempt(() => readPickText(decodeText(bytes, 'f'))),
    );
  });

  it('recipes, where whatever JSON.parse takes is taken too', () => {
    const recipe = {
      shearstripRecipe: 1,
      input: { files: ['a\\b'] },
      steps: [{ operator: 'rotate', parameters: { angle: [-1.5e-7, true, null] } }],
      output: { files: ['é'] },
    };
    fuzz([damaged(JSON.stringify(recipe, null, 1))], (text) => {
      attempt(() => parseRecipe(text, 'f'));
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        expected = undefined;
      }
      expect(attempt(() => parseJson(text, 'f'))).toEqual(expected);
    });
  });
});
