import { describe, expect, it } from 'vitest';
import { readPickText, refusalOf, straightSurvey } from '../../support/tables.ts';
import { FAST, iesxProfile, iesxRow, SAMPLES, SLOW, xsdFile } from './samples.ts';

const survey = straightSurvey();
const messageOf = (...args) => refusalOf(() => readPickText(...args)).message;

describe.each(SAMPLES)('$dialect (%#)', ({ dialect, horizons, lines }) => {
  it('is recognised and read', () => {
    expect(readPickText(lines, {}, survey)).toMatchObject({ dialect, horizons });
  });

  it('reads the same under a title, with trailing spaces', () => {
    const untidy = ['Picks for the northern line', '', ...lines.map((line) => `${line}  `), ''];
    expect(readPickText(untidy, {}, survey).horizons).toEqual(horizons);
  });
});

it('warns that untitled columns of whole numbers may be swapped, but not of rows that are only unsorted', () => {
  const warningsOf = (lines) => readPickText(lines).warnings.map(({ message }) => message);
  expect(warningsOf(['1200 101', '1204 105', '1203 109'])).toEqual([
    expect.stringMatching(/only the second runs in order/),
  ]);
  expect(warningsOf(['105 1204', '101 1200', '109 1203'])).toEqual([]);
});

describe('ProMAX', () => {
  it('names a key that is not the one required', () => {
    expect(messageOf(['PKEYVALUE=SIN', '1 900'])).toMatch(/line 1: The primary key is SIN; CDP is required/);
    expect(messageOf(['PKEYVALUE=CDP', 'ZKEYVALUE="DEPTH"', '1 900'])).toMatch(/line 2: The Z key is DEPTH/);
    expect(messageOf(['Value list for Database Order SRF', '>SRFSTATICS A', '< 1| 9.0|'])).toMatch(/order is "SRF"/);
  });

  it('takes a blank key as the one above, and so knows a velocity table', () => {
    const lines = [
      '       CDP      TIME       VEL',
      '------',
      '       103     400.0    1800.0',
      '               900.0    2400.0',
    ];
    expect(messageOf(lines)).toMatch(/CDP 103 has two times: 400 on line 3 and 900 on line 4.*velocity or mute table/);
  });
});

describe('XSD', () => {
  const bothVary = xsdFile((cdp, ms) => `${cdp - 100} ${cdp} ${ms}`);
  const standard = (options) => xsdFile((cdp, ms) => `1 ${cdp - 100} ${ms / 4 + 1}`, { unit: 1, ...options });

  it('finds the CDP column from the data, and asks if it cannot', () => {
    expect(readPickText(bothVary, {}, survey).picks).toEqual(FAST);
    expect(readPickText(bothVary, { cdpColumn: 2 }).picks).toEqual(FAST);
    expect(messageOf(bothVary)).toMatch(/--cdp-column/);
    expect(messageOf(bothVary, {}, straightSurvey({ firstCdp: 1, traceCount: 200 }))).toMatch(/--cdp-column/);
    expect(messageOf(bothVary, {}, straightSurvey({ firstCdp: 500 }))).toMatch(/outside the data.*500 to 519/);
  });

  it('does not guess whether a unit of 1 means samples', () => {
    expect(messageOf(standard(), {}, survey)).toMatch(/milliseconds or samples.*--time-unit/);
    expect(messageOf(standard(), { timeUnit: 'sample' })).toMatch(/--data ROOT/);
    const inMs = xsdFile((cdp, ms) => `${cdp} 1 ${ms}`, { unit: 1 });
    expect(readPickText(inMs, {}, straightSurvey({ intervalMs: 1 })).picks).toEqual(FAST);
  });

  it('turns records, traces and samples into CDPs and times', () => {
    expect(readPickText(standard(), { timeUnit: 'sample' }, survey).horizons[1].picks).toEqual(SLOW);
    const late = readPickText(standard(), { timeUnit: 'sample', firstSample: 0 }, straightSurvey({ startMs: 100 }));
    expect(late.picks[0]).toEqual([103, 944]);
    const inRecords = xsdFile((cdp, ms) => `${Math.ceil((cdp - 100) / 5)} ${((cdp - 101) % 5) + 1} ${ms}`, {
      sizes: '4 5 1001',
    });
    expect(readPickText(inRecords, {}, straightSurvey({ perRecord: 5 })).picks).toEqual(FAST);
    expect(messageOf(inRecords, { locateBy: 'trace' }, survey)).toMatch(/line 4: line has no trace 3 in record 2/);
  });

  it('warns where counted traces could also be CDPs', () => {
    const { picks, warnings } = readPickText(standard(), { timeUnit: 'sample' }, straightSurvey({ firstCdp: 3 }));
    expect([picks[0], warnings[0].message]).toEqual([[5, 840], expect.stringMatching(/--cdp-column 2/)]);
  });

  it('warns where only the trace numbers lie among the CDPs', () => {
    expect(readPickText(bothVary, {}, straightSurvey({ firstCdp: 1 })).warnings[0].message).toMatch(/count of traces/);
    expect(readPickText(bothVary, {}, survey).warnings).toEqual([]);
  });

  it('joins the pieces of a horizon, but not two horizons of one name', () => {
    const pieces = [
      'Segment = 1 Name a',
      '103 1 840',
      'Segment = 2 Name b',
      '103 1 848',
      'Segment = 3 Name a',
      '108 1 852.5',
    ];
    expect(readPickText(pieces, {}, survey)).toMatchObject({ names: ['a', 'b'], picks: FAST.slice(0, 2) });
    expect(readPickText(xsdFile((cdp, ms) => `${cdp} 1 ${ms}`, { names: ['a', 'a'] })).names).toEqual(['a', 'a']);
  });

  it('warns of a segment that was cut short', () => {
    expect(readPickText(bothVary.slice(0, -1), {}, survey).warnings[0].message).toMatch(/declares 3 picks but holds 2/);
  });
});

describe('Petrel', () => {
  const rows = FAST.map(([cdp, ms]) => iesxRow(cdp, ms));

  it.each([
    ['on a line of its own', (row) => `EOD\n${row}`],
    ['before the row', (row) => `EOD${row}`],
    ['before the row and a space', (row) => `EOD ${row}`],
  ])('keeps the rows after an EOD %s', (_, change) => {
    expect(readPickText([iesxProfile('top'), rows[0], ...rows.slice(1).map(change)]).picks).toEqual(FAST);
  });

  it('requires a choice among seismic lines', () => {
    const lines = [iesxProfile('top'), iesxRow(103, 700, 'South 2'), ...rows];
    expect(messageOf(lines)).toMatch(/2 seismic lines \("South 2", "North 7"\).*--line/);
    expect(readPickText(lines, { line: 'north 7' }).picks).toEqual(FAST);
  });

  it('refuses a horizon in depth', () => {
    expect(messageOf([iesxProfile('top', 'ft'), ...rows])).toMatch(/in ft, not in time/);
  });

  it('matches points to the nearest trace, and says what it dropped and negated', () => {
    const points = ['500029 6100000 -1000', '500026 6100000 -840', '500100 6100400 -900'];
    const { picks, warnings } = readPickText(points, {}, survey);
    expect(picks).toEqual([[103, 840]]);
    expect(warnings.map(({ code }) => code)).toEqual(['times-negated', 'picks-dropped']);
    expect(readPickText(points, { timeSign: 'keep' }, survey).picks).toEqual([[103, -840]]);
    expect(messageOf(points)).toMatch(/X and Y but no CDP.*--data/);
    expect(messageOf(points.slice(2), {}, survey)).toMatch(/outside the data/);
  });
});

describe('any table of picks', () => {
  it('drops every kind of null, and counts them', () => {
    const nulls = ['', '-', 'NaN', '#N/A', '1e30', '-30000', '-15999', '-999.25', '-9999.0', '-99999', '7777'];
    const reading = readPickText(['cdp,twt', '50,900', ...nulls.map((cell, cdp) => `${cdp},${cell}`)], {
      nullValue: 7777,
    });
    expect(reading).toMatchObject({ picks: [[50, 900]], droppedCount: nulls.length });
  });

  it('says how it was read', () => {
    expect(readPickText(['twt,cdp', '0.9,50']).notices.map(({ message }) => message)).toEqual([
      'picks.txt: read as plain table: CDP in column 2 ("cdp"); time in column 1 ("twt"), in s (all are below 20).',
    ]);
  });

  it('needs no decimal mark where both readings give one time', () => {
    expect(readPickText(['cdp;twt', '7;1,204']).picks).toEqual([[7, 1204]]);
  });

  it('takes small and negative delays as they stand', () => {
    expect(readPickText(['cdp,delay', '1,-2', '2,-3'])).toMatchObject({
      picks: [
        [1, -2],
        [2, -3],
      ],
      warnings: [],
    });
  });

  it.each([
    ['an undeclared null', ['cdp,time', '1,900', '2,0'], /--null-value=0/],
    ['seconds under a title in ms', ['cdp,time_ms', '1,0.9'], /--time-unit s/],
    ['ms under a title in seconds', ['cdp,time_s', '1,900'], /--time-unit ms/],
    ['a time with no CDP', ['cdp,time', '1,900', ',905'], /1 time with no position/],
    ['a CDP with decimals', ['cdp,time', '"100,001",900'], /100.001 is not a whole number/],
    ['a title that is not known', ['Nummer;Zeit (ms)', '1;900'], /"Nummer" is taken for it/],
    ['shot points', ['SP,time', '1,900'], /"SP" is taken as the CDP/],
  ])('warns of %s', (_, lines, message) => {
    expect(readPickText(lines).warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['three columns with no titles', ['1 25 900', '2 25 905'], {}, /which column is the CDP.*--cdp-column/],
    ['a first column that is no CDP', ['900.5 1', '905 2'], {}, /--cdp-column/],
    ['a table on its side', ['cdp,1,2,3', 'time,900,901,902'], {}, /CDPs run along a row/],
    ['two times and no CDP', ['fast,slow', '900,912'], {}, /--cdp-column/],
    ['a mute', ['offset,time', '100,900'], {}, /--cdp-column/],
    ['angles', ['cdp,angle_deg', '1,30'], {}, /--time-column/],
    ['depths', ['cdp,Z (m)', '1,900'], {}, /--time-column/],
    ['microseconds', ['cdp,time_us', '1,900000'], {}, /is in us/],
    ['a column that is not there', ['1 900'], { timeColumns: [3] }, /no column 3/],
    ['one column for both', ['1 900'], { cdpColumn: 1, timeColumns: [1] }, /both the CDP and the time/],
    ['nothing but nulls', ['cdp,time', '1,-9999'], {}, /Every pick is null/],
  ])('refuses %s', (_, lines, options, message) => {
    expect(messageOf(lines, options)).toMatch(message);
  });

  it('follows the options over its own proposal', () => {
    const options = { skipLines: 1, cdpColumn: 3, timeColumns: [1], timeUnit: 'ms', separator: 'semicolon' };
    expect(readPickText(['5;5;5', '12;0;7', '13;0;8'], options).picks).toEqual([
      [7, 12],
      [8, 13],
    ]);
    expect(readPickText(['900.5 1', '905 2'], { cdpColumn: 2 }).picks).toEqual([
      [1, 900.5],
      [2, 905],
    ]);
    expect(readPickText(['trace,time', '3,840'], { locateBy: 'trace' }, survey).picks).toEqual([FAST[0]]);
  });
});
