import { tableOfLines, withTitles } from '../../tables/table.ts';
import { headHas, type Dialect } from '../dialect.ts';
import { proposeLayout } from './plain.ts';

const QUOTED_TITLES = /^\s*#\s*"[^"]*"\s+"/;
const NUMBERED_TITLE = /^\s*#\s*(\d{1,2})\s*:(.*)/;
const HORIZON_NAME = /^\s*#\s*Horizon\s*:(.*)/i;

/** The titles are one `#` line in quotes, which any table may have, or a numbered `#` line each. */
export const opendTect: Dialect = {
  label: 'OpendTect',
  recognise: (lines) =>
    headHas(lines, QUOTED_TITLES) || (headHas(lines, /^\s*#\s*1\s*:/) && headHas(lines, /^\s*#\s*2\s*:/)),
  read(lines, file, options) {
    const numbered: string[] = [];
    const sections = [];
    const body = [];
    for (const { line, text } of lines) {
      const [title, name] = [NUMBERED_TITLE.exec(text), HORIZON_NAME.exec(text)];
      if (title) numbered[Math.max(0, Number(title[1]) - 1)] = title[2].trim();
      else if (name) sections.push({ line, name: name[1].trim() || null });
      // Touching names are parted only where spaces are the separator.
      else body.push({ line, text: text.includes('""') ? text.replaceAll('\t', ' ') : text });
    }
    const found = tableOfLines(body, file, options);
    const table = numbered.length > 0 ? withTitles(found, [...numbered]) : found;
    return { table, sections, propose: (request) => proposeLayout(table, request) };
  },
};
