import { holdsNumbers, type Table } from '../tables/table.ts';
import { quoted } from '../tables/text.ts';
import { findColumn, isCdpTitle, titleKey, titleUnit, titleWords } from '../tables/titles.ts';
import type { Layout } from './dialect.ts';

const numbered = (...keys: string[]) =>
  keys.flatMap((key) => ['', 'nr', 'no', 'num', 'number'].map((end) => key + end));

const KEYS = {
  /** These equal the CDP only if the line was loaded that way. */
  otherPosition: numbered('trace', 'trc', 'ensemble', 'shotpoint', 'sp', 'shot', 'station', 'location'),
  x: ['x', 'cdpx', 'xcoord', 'xcoordinate', 'easting'],
  y: ['y', 'cdpy', 'ycoord', 'ycoordinate', 'northing'],
  line: [...numbered('line'), 'linename', 'lineid'],
  horizon: ['horizon', 'horizonname', 'name', 'surface', 'event', 'marker', 'segment'],
  /** A title that says only that the column is a time, and so names no horizon. */
  plainTime: [
    'time',
    'times',
    'twt',
    'twtt',
    'twowaytime',
    'traveltime',
    'z',
    't',
    'pick',
    'picks',
    'picktime',
    'ms',
    's',
    'sample',
  ],
};
const KNOWN_KEYS = new Set(Object.values(KEYS).flat());

const TIME_WORD = /^(?:time|twt|pick|fast|slow|p?s[12])$/;
const DELAY_WORD = /^(?:delay|dt|shift|static|diff|difference)$/;
const OTHER_WORD =
  /^(?:amp|amplitude|angle|azimuth|depth|elev|elevation|err|error|sigma|uncertainty|fold|id|index|inline|iline|crossline|xline|offset|quality|confidence|record|row|unnamed|vel|velocity|weight)$/;

const hasWord = (title: string, word: RegExp) => titleWords(title).some((part) => word.test(part));

export const isPlainTimeTitle = (title: string): boolean => KEYS.plainTime.includes(titleKey(title));
export const isDelayTitle = (title: string): boolean => hasWord(title, DELAY_WORD);

/** A quantity that is neither a time nor a place on the line. */
export const isOtherTitle = (title: string): boolean =>
  hasWord(title, OTHER_WORD) ||
  /\/\s*s/i.test(title) ||
  ['m', 'km', 'ft', 'deg', 'rad'].includes(titleUnit(title) ?? '');

const isTimeTitle = (title: string): boolean =>
  !isOtherTitle(title) && (isPlainTimeTitle(title) || hasWord(title, TIME_WORD) || titleUnit(title) !== undefined);

export const isPickTitle = (title: string): boolean =>
  isCdpTitle(title) || KNOWN_KEYS.has(titleKey(title)) || isTimeTitle(title);

/** Columns titled as times; else those titled as delays; else every column of numbers that is not something else. */
function findTimes(table: Table): number[] {
  const columnsWhere = (test: (title: string) => boolean) =>
    table.titles.flatMap((title, column) => (title !== '' && !isCdpTitle(title) && test(title) ? [column] : []));
  const isFree = (title: string) => !isOtherTitle(title) && !KNOWN_KEYS.has(titleKey(title));
  const choices = [
    columnsWhere((title) => isTimeTitle(title) && !isDelayTitle(title)),
    columnsWhere(isDelayTitle),
    columnsWhere(isFree).filter((column) => holdsNumbers(table, column)),
    columnsWhere((title) => titleKey(title) === 'horizon').filter((column) => holdsNumbers(table, column)),
  ];
  return choices.find((columns) => columns.length > 0) ?? [];
}

function findCdp(table: Table): Pick<Layout, 'cdp' | 'cdpDoubt'> {
  const titled = table.titles.flatMap((title, column) => (isCdpTitle(title) ? [column] : []));
  if (titled.length > 0) return titled.length === 1 ? { cdp: titled[0] } : {};
  const cdp = findColumn(table, KEYS.otherPosition);
  if (cdp === undefined) return {};
  return {
    cdp,
    cdpDoubt: `${quoted(table.titles[cdp])} is taken as the CDP, which is right only if the line was loaded that way.`,
  };
}

export function layoutFromTitles(table: Table): Layout {
  const times = findTimes(table);
  const [x, y, horizonColumn] = [KEYS.x, KEYS.y, KEYS.horizon].map((keys) => findColumn(table, keys));
  return {
    ...findCdp(table),
    times,
    coordinates: x === undefined || y === undefined ? undefined : { x, y },
    horizonColumn: horizonColumn !== undefined && times.includes(horizonColumn) ? undefined : horizonColumn,
    lineColumn: findColumn(table, KEYS.line),
  };
}
