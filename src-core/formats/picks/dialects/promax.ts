import { ShearstripError } from '../../../model/errors.ts';
import { splitCells } from '../../tables/cells.ts';
import { isNumber } from '../../tables/numbers.ts';
import { holdsNumbers, tableOfLines, tableOfRows, type Row } from '../../tables/table.ts';
import { quoted, type TextLine } from '../../tables/text.ts';
import { isCdpTitle } from '../../tables/titles.ts';
import { headHas, type Dialect } from '../dialect.ts';
import { layoutFromTitles } from '../layout-from-titles.ts';
import { proposeLayout } from './plain.ts';

const PMX_KEY = /\b([PSZ])KEYVALUE\b[\s"',;]*[=:]?[\s"',;]*(\w*)/gi;
const PMX_KEY_NAME = /^(?!\s*\d).*\b[PSZ]KEYVALUE\b/i;
const REQUIRED_KEYS: Partial<Record<string, { name: string; value: string }>> = {
  P: { name: 'primary key', value: 'CDP' },
  Z: { name: 'Z key', value: 'TIME' },
};

function checkPmxKeys({ line, text }: TextLine, file: string): void {
  for (const [, letter, value] of text.matchAll(PMX_KEY)) {
    const required = REQUIRED_KEYS[letter.toUpperCase()];
    if (!required || value.toUpperCase() === required.value) continue;
    const problem = `The ${required.name} is ${value.slice(0, 40) || 'empty'}; ${required.value} is required.`;
    throw new ShearstripError('wrong-key', problem, 'Pick the horizon in time on a CDP stack, and export that.', {
      file,
      line,
    });
  }
}

/** Only the three keys are documented. The rows are taken to start with the CDP and end with the time. */
export const promaxPmx: Dialect = {
  label: 'ProMAX .pmx',
  recognise: (lines) => lines.some(({ text }) => PMX_KEY_NAME.test(text)),
  read(lines, file, options) {
    const body = lines.filter((line) => {
      if (!PMX_KEY_NAME.test(line.text)) return true;
      checkPmxKeys(line, file);
      return false;
    });
    const found = tableOfLines(body, file, options);
    const table = found.titles.some(isCdpTitle) ? found : { ...found, titles: [] };
    const numbers = table.rows[0].cells.flatMap((_, column) => (holdsNumbers(table, column) ? [column] : []));
    const byPosition = { cdp: numbers.at(0), times: numbers.slice(1).slice(-1) };
    return { table, propose: () => (table.titles.length > 0 ? layoutFromTitles(table) : byPosition) };
  },
};

const TABLE_RULE = /^-{4,}\s*$/;
const FIELD_WIDTH = 10;

function cutFields(text: string): string[] {
  const count = Math.ceil(text.trimEnd().length / FIELD_WIDTH);
  return Array.from({ length: count }, (_, field) => text.slice(field * FIELD_WIDTH, (field + 1) * FIELD_WIDTH).trim());
}

const isInFields = (text: string) =>
  text.trimEnd().length % FIELD_WIDTH === 0 &&
  cutFields(text).every((cell) => cell === '' || (isNumber(cell) && !/\s/.test(cell)));

/** Fields may touch, and leading ones that are blank mean "as above". Such rows are written out again in full. */
function spellOutFields(lines: readonly TextLine[]): TextLine[] {
  let above: string[] = [];
  return lines.map(({ line, text }) => {
    if (!isInFields(text)) return { line, text };
    const cells = cutFields(text);
    const firstFilled = cells.findIndex((cell) => cell !== '');
    above = cells.map((cell, field) => (field < firstFilled ? (above.at(field) ?? '') : cell || '-'));
    return { line, text: above.join(' ') };
  });
}

/** Free text, a rule of dashes, and rows in fields of ten characters. */
export const promaxTable: Dialect = {
  label: 'ProMAX table export',
  recognise(lines) {
    const rule = lines.slice(0, 200).findIndex(({ text }) => TABLE_RULE.test(text));
    return rule >= 0 && rule + 1 < lines.length && isInFields(lines[rule + 1].text);
  },
  read(lines, file, options) {
    const rule = lines.findIndex(({ text }) => TABLE_RULE.test(text));
    const table = tableOfLines([...lines.slice(0, rule), ...spellOutFields(lines.slice(rule + 1))], file, options);
    return { table, propose: (request) => proposeLayout(table, request) };
  },
};

const DATABASE_ROW = /^\s*<.*\|/;

function databaseTitles(head: readonly TextLine[], width: number): string[] {
  const order = head.map(({ text }) => /Database\s+Order\s+(\w+)/i.exec(text)?.[1]).find(Boolean);
  const parameters = head.flatMap(({ text }) =>
    /^\s*>/.test(text) ? splitCells(text.replace('>', ''), 'space').slice(-1) : [],
  );
  const written = splitCells(head.at(-1)?.text ?? '', 'space');
  const hasTitles = written.length === width && !written[0].startsWith('>');
  if (hasTitles) return written;
  return parameters.length === width - 1 ? [order ?? 'CDP', ...parameters] : [order ?? 'CDP'];
}

/** Rows such as `<  101| 1200.0|`, with a column for each parameter of the database. */
export const promaxDatabase: Dialect = {
  label: 'ProMAX database export',
  recognise: (lines) => headHas(lines, DATABASE_ROW),
  read(lines, file, options) {
    const first = lines.findIndex(({ text }) => DATABASE_ROW.test(text));
    const body = lines.slice(first).filter(({ text }) => !/^\s*\*END/i.test(text));
    const rows = body
      .filter(({ text }) => DATABASE_ROW.test(text))
      .map(({ line, text }): Row => ({ line, cells: splitCells(text.replace('<', '').replace(/\|\s*$/, ''), 'bar') }));
    const skipped = body.filter(({ text }) => !DATABASE_ROW.test(text)).map((line) => ({ ...line, expected: false }));
    const titles = databaseTitles(lines.slice(0, first), rows[0].cells.length);
    const table = tableOfRows({ file, titles, rows, skipped, separator: 'bar' }, options);
    return {
      table,
      propose({ options: { cdpColumn } }) {
        if (cdpColumn === undefined && !titles.some(isCdpTitle)) {
          const problem = `The database order is ${quoted(titles[0])}; CDP is required.`;
          throw new ShearstripError('wrong-key', problem, 'Export the horizon from the CDP order.', { file });
        }
        const layout = layoutFromTitles(table);
        return { ...layout, times: table.width === 2 ? [1] : layout.times, timeUnit: 'ms' };
      },
    };
  },
};
