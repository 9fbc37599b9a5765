/** The spellings of each unit that a column title may end with. */
const UNITS = {
  ms: ['ms', 'msec', 'msecs', 'millisecond', 'milliseconds', 'millis'],
  s: ['s', 'sec', 'secs', 'second', 'seconds'],
  us: ['us', 'μs', 'usec', 'microsecond', 'microseconds'],
  ns: ['ns', 'nanoseconds'],
  sample: ['sample', 'samples'],
  m: ['m', 'metre', 'metres', 'meter', 'meters'],
  km: ['km'],
  ft: ['ft', 'feet', 'foot'],
  deg: ['deg', 'degs', 'degree', 'degrees'],
  rad: ['rad', 'radian', 'radians'],
};
export type Unit = keyof typeof UNITS;

/** Whether a cell is one of the titles that a caller looks for. */
export type TitleTest = (cell: string) => boolean;

const UNIT_SPELT = new Map(Object.entries(UNITS).flatMap(([unit, words]) => words.map((word) => [word, unit as Unit])));

/** `TraceNr (ms)` gives trace, nr, ms. */
export function titleWords(title: string): string[] {
  return title
    .replace(/[°º]/g, ' deg ')
    .normalize('NFKC')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** The unit that a title ends with, as in `time_ms`, `TWT (s)` and `Depth [ft]`. */
export const titleUnit = (title: string): Unit | undefined => UNIT_SPELT.get(titleWords(title).at(-1) ?? '');

/** A title without its case, punctuation and unit: `Start time (s)` gives `starttime`. */
export function titleKey(title: string): string {
  const words = titleWords(title);
  if (words.length > 1 && titleUnit(title)) words.splice(words.length > 2 && words.at(-2) === 'in' ? -2 : -1);
  return words.join('');
}

/** Whether a cell is a unit and nothing else. */
export const isUnit = (cell: string): boolean => titleWords(cell).length === 1 && titleUnit(cell) !== undefined;

export const isCdpTitle = (title: string): boolean =>
  /^(?:cdp|cmp|dphind)s?(?:no|nr|num|number|id|index)?$/.test(titleKey(title));

/** The first column, counted from 0, whose `titleKey` is one of `keys`. Earlier keys are preferred. */
export function findColumn({ titles }: { titles: readonly string[] }, keys: readonly string[]): number | undefined {
  const present = titles.map(titleKey);
  return keys.map((key) => present.indexOf(key)).find((column) => column >= 0);
}
