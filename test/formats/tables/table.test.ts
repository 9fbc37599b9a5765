import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCsv } from '../../../src-core/formats/tables/csv.ts';
import { numberAt, readTable, reportSkipped } from '../../../src-core/formats/tables/table.ts';
import { findColumn, titleKey, titleUnit } from '../../../src-core/formats/tables/titles.ts';
import { refusalOf } from '../../support/tables.ts';

const isTitle = (cell) => ['cdp', 'time', 'file', 'start'].includes(titleKey(cell));
const read = (text, options = {}) => readTable(text, 't.csv', { isTitle, ...options });

function valuesOf(text, options = {}) {
  const table = read(text, options);
  const columns = [findColumn(table, ['cdp']) ?? 0, findColumn(table, ['time']) ?? 1];
  return table.rows.map((row) => columns.map((column) => numberAt(table, row, column)));
}

describe('a table as people save it', () => {
  it.each([
    ['commas', 'cdp,time\n7,950\n12,1204.5\n'],
    ['no last line end', 'cdp,time\n7,950\n12,1204.5'],
    ['no titles', '7,950\n12,1204.5\n'],
    ['spaces after commas', 'cdp, time\n7, 950\n12, 1204.5\n'],
    ['quotes after spaces', '"cdp", "time"\n"7", "950"\n"12", "1204.5"\n'],
    ['semicolons and decimal commas', 'cdp;time\n7;950\n12;1204,5\n'],
    ['semicolons, decimal commas and no titles', '7,0;950,0\n12,0;1204,5\n'],
    ['tabs and decimal commas', 'cdp\ttime\n7\t950\n12\t1204,5\n'],
    ['spaces and decimal commas', '7 950,0\n12 1204,5\n'],
    ['quoted decimal commas', 'cdp,time\n7,950\n12,"1204,5"\n'],
    ['tabs that only align', 'cdp\ttime\n7\t\t950\n12\t1204.5\n'],
    ['tabs in some rows and spaces in others', 'cdp time\n7\t950\n12   1204.5\n'],
    ['bars', 'cdp|time\n7|950\n12|1204.5\n'],
    ['Markdown', '| cdp | time |\n|---|--:|\n| 7 | 950 |\n| 12 | 1204.5 |\n'],
    ['thousands with commas', 'cdp,time\n7,950\n12,"1,204.50"\n'],
    ['thousands with points', 'cdp;time\n7;950\n12;1.204,5\n'],
    ['thousands with no-break spaces', 'cdp;time\n7;950\n12;1\u202f204,5\n'],
    ['thousands with apostrophes', "cdp;time\n7;950\n12;1'204.5\n"],
    ['exponents', 'cdp time\n+7. 9.5E2\n12 0.12045D+04\n'],
    ['numbers stored as text', 'cdp,time\n="007",\'950\n="012",\'1204.5\n'],
    ['capitals and swapped columns', 'TIME,CDP\n950,7\n1204.5,12\n'],
    ['title rows', 'Line 12 picks,\nExported,2031-01-05\n,\ncdp,time\n7,950\n12,1204.5\n'],
    ['a title row of numbers', '2031,12\ncdp,time\n7,950\n12,1204.5\n'],
    ['a title over no titles', 'Line 12 of the survey\n7 950\n12 1204.5\n'],
    ["Excel's separator line", 'sep=;\ncdp;time\n7;950\n12;1204.5\n'],
    ['empty rows and columns', ',,,\n,cdp,time,\n,,,\n,7,950,\n\n,12,1204.5,\n,,,\n'],
    ['titles in a comment', '# picks\n# time cdp\n950 7\n# checked\n1204.5 12 # doubtful\n'],
    ['titles of several words', 'Time (ms) CDP\n950 7\n1204.5 12\n'],
    ['a title with a line break', '"Time\n(ms)",cdp\n950,7\n1204.5,12\n'],
    ['wide digits', 'cdp,time\n７,950\n12,１２０４．５\n'],
    ['units given twice', 'time_ms,cdp\nms,\n950,7\n1204.5,12\n'],
    ['a row of units', 'time,cdp\nms,\n950,7\n1204.5,12\n'],
    ['repeated titles', 'cdp,time\n7,950\ncdp,time\n12,1204.5\n'],
    ['a column of remarks', 'cdp,time,remark\n7,950,"weak; 2, 3"\n12,1204.5\n'],
  ])('reads with %s', (_, text) => {
    expect(valuesOf(text)).toEqual([
      [7, 950],
      [12, 1204.5],
    ]);
  });

  it('keeps an empty cell between tabs in its column', () => {
    expect(valuesOf('cdp\ttime\tother\n7\t\t3\n12\t5\t4\n')).toEqual([
      [7, null],
      [12, 5],
    ]);
  });

  it('keeps text with spaces, digits and separators whole', () => {
    const { rows } = read('file,start\nday 1 2 3.sac,4\n"a, b.sac",5\n2031.001.sac,6\n');
    expect(rows.map(({ cells }) => cells[0])).toEqual(['day 1 2 3.sac', 'a, b.sac', '2031.001.sac']);
  });

  it('reports text among the rows, but not the title above them', () => {
    const notices = [];
    reportSkipped(read('Picks\ncdp,time\n7,950\nmean,950\n'), (notice) => notices.push(notice.message));
    expect(notices).toEqual([expect.stringMatching(/skipped 1 line .*line 4: "mean,950"/)]);
  });
});

describe('a table that cannot be read safely', () => {
  it.each([
    ['a mistyped number', 'cdp,time\n7,95O\n12,1204\n', 'not-a-number', { line: 2, column: 2 }],
    ['a mistyped key', 'cdp,time\n7,950\nl2,1204\n13,1205\n', 'not-a-number', { line: 3, column: 1 }],
    ['a mistyped first row with no titles', '7,95O\n12,1204\n13,1205\n', 'not-a-number', { line: 1, column: 2 }],
    ['a failed formula', 'cdp,time\n#REF!,950\n12,1204\n13,1205\n', 'not-a-number', { line: 2, column: 1 }],
    ['a word for a number', 'cdp,time\n7,950\n12,late\n13,1205\n', 'not-a-number', { line: 3, column: 2 }],
    ['decimal commas between commas', 'cdp,time\n7,950\n12,1204,5\n', 'ragged-row', { line: 3 }],
    ['decimal commas in every row', 'cdp,time\n7,950,5\n12,1204,5\n', 'ragged-row', { line: 2 }],
    ['decimal commas in one row with no titles', '7,950\n9,960\n12,1204,5\n', 'ragged-row', { line: 3 }],
    ['a row with another separator', 'cdp,time\n7,950\n12;1204\n13,1205\n', 'not-a-number', { line: 3, column: 1 }],
    ['a row with a comma among spaces', 'cdp time\n7 950\n12,1204\n13 1205\n', 'ragged-row', { line: 3 }],
    ['a gap between spaces', 'cdp time other\n7 950 3\n12 4\n13 960 3\n', 'ragged-row', { line: 3 }],
    ['a comma before three digits', 'cdp;time\n7;950\n12;1,204\n', 'ambiguous-number', { line: 3, column: 2 }],
    ['a point before three digits', 'cdp;time\n7;950\n12;1.204\n', 'ambiguous-number', { line: 3, column: 2 }],
    ['a second table', 'cdp,time\n7,950\ntime,cdp\n1204,12\n', 'second-table', { line: 3 }],
    ['titles that do not fit', 'cdp time\n7 1 950\n12 1 1204\n', 'titles-do-not-fit', { line: 1 }],
    ['titles alone', 'cdp,time\n', 'empty-table', {}],
    ['nothing', '', 'empty-table', {}],
    ['too many columns', `${'1,'.repeat(1001)}1\n`, 'limit', {}],
  ])('refuses %s', (_, text, code, place) => {
    expect(refusalOf(() => valuesOf(text))).toMatchObject({ code, place: { file: 't.csv', ...place } });
  });

  it('settles three digits after a mark by the other numbers, or as the user says', () => {
    expect(valuesOf('cdp;time\n7;950,5\n12;1,204\n')[1][1]).toBe(1.204);
    expect(valuesOf('cdp;time\n7;950,5\n12;1.204\n')[1][1]).toBe(1204);
    expect(valuesOf('cdp;time\n7;950\n12;1,204\n', { decimalMark: 'point' })[1][1]).toBe(1204);
    expect(valuesOf('cdp;time\n7;950\n12;1,204\n', { decimalMark: 'comma' })[1][1]).toBe(1.204);
  });
});

describe('titles', () => {
  it.each([
    ['Start time (s)', 'starttime', 's'],
    ['TWT[msec]', 'twt', 'ms'],
    ['depth in feet', 'depth', 'ft'],
    ['angleDeg', 'angle', 'deg'],
    ['Angle (°)', 'angle', 'deg'],
    ['TraceNr', 'tracenr', undefined],
  ])('%s', (title, key, unit) => {
    expect([titleKey(title), titleUnit(title)]).toEqual([key, unit]);
  });
});

describe('writing CSV', () => {
  it('keeps a spreadsheet from running text, and leaves numbers alone', () => {
    const text = formatCsv([['=1+1', '@x', '-a', '+b', 'a,"b"', -2, 0.1 + 0.2, null, NaN, true]]);
    expect(text).toBe(`'=1+1,'@x,'-a,'+b,"a,""b""",-2,0.3,,,true\n`);
  });

  it('gives any text back through the reader', () => {
    const text = fc.string({ unit: fc.constantFrom(...`=+-@'",;|#\t a1é`), maxLength: 8 }).map((name) => name.trim());
    fc.assert(
      fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), (names) => {
        const table = read(formatCsv([['cdp', 'time', 'name'], ...names.map((name, index) => [index, 950.5, name])]));
        expect(table.rows.map(({ cells }) => cells[2])).toEqual(names);
      }),
      { seed: 7, numRuns: 1000 },
    );
  });
});
