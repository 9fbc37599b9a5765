// IESX, as Petrel exports 2D horizons: a PROFILE line for each horizon, then rows in fixed fields, then EOD.

import { ShearstripError } from '../../../model/errors.ts';
import { splitCells } from '../../tables/cells.ts';
import { isNumber } from '../../tables/numbers.ts';
import { tableOfRows, type Row, type SkippedLine } from '../../tables/table.ts';
import { titleUnit } from '../../tables/titles.ts';
import type { Section } from '../../tables/xgraph.ts';
import { headHas, type Dialect } from '../dialect.ts';

const PROFILE_LINE = /^\s*(?:EOD\s*)?PROFILE\s(.*?)\sTYPE\s+\d/i;
const TITLES = ['X', 'Y', 'Segment', 'Code', 'Time', 'Shot point', 'CDP', 'Trace', 'Flag', 'Line'];
const FIELD_ENDS = [16, 32, 35, 38, 47, 57, 67, 72, 88];
/** The fields up to the trace index are always there. */
const NUMBER_FIELDS = 8;

const lineName = (text: string) => text.split('::')[0].trim();

/** By position, since a five-digit trace index touches the CDP; by spaces if an editor has moved the fields. */
function cutRow(text: string): string[] | undefined {
  const fields = FIELD_ENDS.map((end, field) => text.slice(field === 0 ? 0 : FIELD_ENDS[field - 1], end));
  const isInPlace = fields.slice(0, NUMBER_FIELDS).every((field) => /^ *\S+$/.test(field) && isNumber(field.trim()));
  if (isInPlace) return [...fields.map((field) => field.trim()), lineName(text.slice(FIELD_ENDS.at(-1)))];
  const words = splitCells(text, 'space');
  if (words.length < NUMBER_FIELDS || !words.slice(0, 2).every(isNumber)) return undefined;
  const flag = words.at(NUMBER_FIELDS) ?? '';
  return [...words.slice(0, NUMBER_FIELDS), flag, lineName(words.slice(FIELD_ENDS.length).join(' '))];
}

function profileUnit(text: string, file: string, line: number): 'ms' | 's' | undefined {
  const unit = titleUnit(text);
  if (unit === undefined || unit === 'ms' || unit === 's') return unit;
  const problem = `The horizon is in ${unit}, not in time.`;
  throw new ShearstripError('wrong-unit', problem, 'Export it from the time domain.', { file, line });
}

export const petrelIesx: Dialect = {
  label: 'Petrel IESX 2D',
  recognise: (lines) => headHas(lines, PROFILE_LINE),
  read(lines, file, options) {
    const sections: Section[] = [];
    const rows: Row[] = [];
    const skipped: SkippedLine[] = [];
    const units = new Set<'ms' | 's' | undefined>();
    for (const { line, text } of lines) {
      const profile = PROFILE_LINE.exec(text);
      // OpendTect's IESX puts EOD in front of rows that still count.
      const rest = text.replace(/^\s*EOD/i, '');
      const cells = profile ? undefined : cutRow(rest);
      if (profile) {
        sections.push({ line, name: profile[1].trim() || null });
        units.add(profileUnit(text, file, line));
      } else if (cells) rows.push({ line, cells });
      else if (/\S/.test(rest) && !/^\s*SNAPPING/i.test(rest))
        skipped.push({ line, text, expected: sections.length === 0 });
    }
    if (units.size > 1) {
      throw new ShearstripError('wrong-unit', 'The horizons differ in time unit.', 'Export them one to a file.', {
        file,
      });
    }
    const layout = { cdp: 6, times: [4], coordinates: { x: 0, y: 1 }, lineColumn: 9, timeUnit: [...units].at(0) };
    return { table: tableOfRows({ file, titles: TITLES, rows, skipped }, options), sections, propose: () => layout };
  },
};
