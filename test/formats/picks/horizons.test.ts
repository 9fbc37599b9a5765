import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseHorizon, choosePair } from '../../../src-core/formats/picks/choose-horizon.ts';
import { previewPicks } from '../../../src-core/formats/picks/preview-picks.ts';
import { formatPicksCsv, formatPmx } from '../../../src-core/formats/picks/write-picks.ts';
import { pickPreviewSchema } from '../../../src-core/model/pick-import.ts';
import { readPickText, refusalOf, straightSurvey } from '../../support/tables.ts';

const listOf = (...names) => ({ file: 'f', horizons: names.map((name, index) => ({ name, picks: [[1, index]] })) });

describe('choosing a horizon', () => {
  const list = listOf('Slow_ms', 'Fast_ms', 'base');

  it('goes by name, number or role', () => {
    const chosen = [['base'], ['fast'], ['1'], [undefined, 'slow'], ['base,fast', 'slow']].map(
      (how) => chooseHorizon(list, ...how).name,
    );
    expect(chosen).toEqual(['base', 'Fast_ms', 'Slow_ms', 'Slow_ms', 'Fast_ms']);
  });

  it('lists the names when the choice is missing or wrong', () => {
    expect(refusalOf(() => chooseHorizon(list)).message).toMatch(
      /3 horizons \("Slow_ms", "Fast_ms", "base"\).*--horizon/,
    );
    expect(refusalOf(() => chooseHorizon(list, 'top')).message).toMatch(/none is called "top"/);
    expect(refusalOf(() => chooseHorizon(listOf('a', 'a'), 'a')).message).toMatch(/several are called "a"/);
  });
});

describe('choosing a pair', () => {
  function pairOf(list, wanted) {
    const levels = [];
    const { fast, slow } = choosePair(list, wanted, ({ level }) => levels.push(level));
    return [fast.name, slow.name, ...levels];
  }

  it('follows the names, whatever the order of the columns', () => {
    expect(pairOf(listOf('slow_ms', 'fast_ms'))).toEqual(['fast_ms', 'slow_ms']);
    expect(pairOf(listOf('Top S2', 'base', 'Top S1'))).toEqual(['Top S1', 'Top S2']);
    expect(pairOf(listOf('a', 'b', 'c'), 'c,1')).toEqual(['c', 'a']);
  });

  it('says so when it goes by order', () => {
    expect(pairOf(listOf('a', 'b'))).toEqual(['a', 'b', 'note']);
    expect(pairOf({ ...listOf('slow', 'fast'), fastFirst: true })).toEqual(['slow', 'fast', 'warning']);
  });

  it('refuses one horizon, or three unnamed', () => {
    expect(refusalOf(() => pairOf(listOf('fast'))).message).toMatch(/1 horizon \("fast"\), but a fast and a slow/);
    expect(refusalOf(() => pairOf(listOf('a', 'b', 'c'))).remedy).toMatch(/--horizon FAST,SLOW/);
  });
});

describe('written picks', () => {
  const pick = fc.tuple(
    fc.integer({ min: 1, max: 2_000_000 }),
    fc.integer({ min: 1, max: 9_000_000 }).map((us) => us / 1000),
  );
  const picks = fc
    .uniqueArray(pick, { minLength: 1, selector: ([cdp]) => cdp })
    .map((list) => list.sort((a, b) => a[0] - b[0]));
  const name = fc.constantFrom(
    '=1+1',
    "'=x",
    'a, "b"',
    'Tête',
    '1;2;3',
    '007',
    '# 4',
    '-',
    'Top 1 # x',
    'two\nlines',
    'PKEYVALUE=SIN',
    'cdp',
  );

  it('come back from CSV with their names', () => {
    const horizons = fc.uniqueArray(fc.record({ name, picks }), {
      minLength: 1,
      maxLength: 3,
      selector: (horizon) => horizon.name,
    });
    fc.assert(
      fc.property(horizons, (written) => void expect(readPickText(formatPicksCsv(written)).horizons).toEqual(written)),
      { seed: 3, numRuns: 300 },
    );
  });

  it('come back from .pmx', () => {
    const deepEnough = picks.filter((list) => list.some(([, timeMs]) => timeMs >= 20));
    fc.assert(
      fc.property(
        deepEnough,
        (written) => void expect(readPickText(formatPmx({ name: 'a', picks: written })).picks).toEqual(written),
      ),
      { seed: 4 },
    );
  });
});

describe('the preview', () => {
  const preview = (text, options = {}, survey = null) =>
    pickPreviewSchema.parse(previewPicks(() => text, { file: 'f', options, survey: () => survey }));
  const text = 'My own picks\n103 25 840\n108 25 -\n';

  it('shows the rows, and the option to set, when the columns are in doubt', () => {
    expect(preview(text)).toMatchObject({
      rows: [{ line: 2, cells: ['103', '25', '840'] }, { line: 3 }],
      skipped: [{ line: 1, text: 'My own picks' }],
      mapping: null,
      error: { option: 'cdpColumn' },
    });
  });

  it('shows the mapping and the counts once they are set', () => {
    expect(preview(text, { cdpColumn: 1, timeColumns: [3] }, straightSurvey())).toMatchObject({
      mapping: { location: { kind: 'cdp', column: 1 }, times: [{ column: 3, unit: 'ms', negated: false }] },
      horizons: [{ name: null, picks: [[103, 840]] }],
      droppedCount: 1,
      error: null,
    });
  });

  it('refuses picks that miss the data', () => {
    expect(preview(text, { cdpColumn: 2, timeColumns: [3] }, straightSurvey()).error.message).toMatch(
      /CDPs 25 to 25, and line holds 101 to 120/,
    );
  });
});
