// Sorts located picks into horizons: by the file's sections, by a column of names, and by column of times.

import type { PickedHorizon } from '../../model/pick-import.ts';
import { orderPoints, type ListedPoint } from '../tables/points.ts';
import type { Row } from '../tables/table.ts';
import { sectionFinder } from '../tables/xgraph.ts';
import type { Layout, PickSheet } from './dialect.ts';
import { isPlainTimeTitle } from './layout-from-titles.ts';
import type { Locator } from './locate-picks.ts';
import type { TimeColumn } from './pick-times.ts';
import { rangeOf } from './survey.ts';

interface Group {
  name: string | null;
  picks: (ListedPoint & { distance: number })[];
}

export interface Gathered {
  horizons: PickedHorizon[];
  nullCount: number;
  /** Times that have no CDP beside them. */
  unplacedCount: number;
  offLineCount: number;
  /** Horizons that the file lists without a single pick. */
  emptyNames: string[];
}

const CONFLICT_REMEDY =
  'Remove one of them. If there are many, this may be a velocity or mute table, or another column is the CDP (--cdp-column).';

/** A horizon may be stored in pieces of one name. Pieces that cover the same CDPs are different horizons. */
function joinPieces(groups: readonly Group[]): Group[] {
  const joined: Group[] = [];
  const latest = new Map<string, { group: Group; least: number; most: number }>();
  for (const group of groups) {
    const [least, most] = rangeOf(group.picks.map(({ position }) => position));
    const earlier = group.name === null ? undefined : latest.get(group.name);
    if (earlier && (least > earlier.most || most < earlier.least)) {
      for (const pick of group.picks) earlier.group.picks.push(pick);
      [earlier.least, earlier.most] = [Math.min(least, earlier.least), Math.max(most, earlier.most)];
      continue;
    }
    joined.push(group);
    if (group.name !== null) latest.set(group.name, { group, least, most });
  }
  return joined;
}

/** Of several points that fall to one CDP, only those nearest to it count. */
function nearestToEachCdp(picks: Group['picks']): ListedPoint[] {
  if (picks.every(({ distance }) => distance === 0)) return picks;
  const nearest = new Map<number, Group['picks'][number]>();
  for (const pick of picks) {
    if (pick.distance < (nearest.get(pick.position)?.distance ?? Infinity)) nearest.set(pick.position, pick);
  }
  return picks.filter((pick) => pick === nearest.get(pick.position) || pick.distance === 0);
}

export function gatherHorizons(
  { table, sections = [] }: PickSheet,
  rows: readonly Row[],
  { horizonColumn }: Layout,
  locate: Locator,
  columns: readonly TimeColumn[],
): Gathered {
  const columnNames = columns.map(({ mapping }) => {
    const title = table.titles.at(mapping.column - 1) ?? '';
    return columns.length === 1 && isPlainTimeTitle(title) ? '' : title;
  });
  const groups = new Map<string, Group>();
  const sectionAt = sectionFinder(sections);
  const counts = { nullCount: 0, unplacedCount: 0, offLineCount: 0 };
  rows.forEach((row, index) => {
    const section = sectionAt(row.line);
    const rowName = (horizonColumn === undefined ? sections.at(section)?.name : row.cells[horizonColumn]) ?? '';
    const place = locate(row);
    columns.forEach(({ timesMs }, column) => {
      const key = `${section} ${column} ${rowName}`;
      let group = groups.get(key);
      if (!group) {
        const parts = rowName && columns.length === 1 ? [rowName] : [rowName, columnNames[column]];
        groups.set(key, (group = { name: parts.filter(Boolean).join(' ') || null, picks: [] }));
      }
      const value = timesMs[index];
      if (value === null) counts.nullCount++;
      else if (place === 'null') counts.unplacedCount++;
      else if (place === 'off-line') counts.offLineCount++;
      else group.picks.push({ position: place.cdp, value, line: row.line, distance: place.distance });
    });
  });
  const all = sections.length > 1 ? joinPieces([...groups.values()]) : [...groups.values()];
  const wording = { file: table.file, position: 'CDP', values: 'times', remedy: CONFLICT_REMEDY };
  return {
    horizons: all
      .filter(({ picks }) => picks.length > 0)
      .map(({ name, picks }) => ({ name, picks: orderPoints(nearestToEachCdp(picks), wording) })),
    ...counts,
    emptyNames: all.flatMap(({ name, picks }, index) => (picks.length === 0 ? [name ?? String(index + 1)] : [])),
  };
}
