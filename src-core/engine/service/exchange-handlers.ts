import type { Handlers } from '../../api/method.ts';
import type { exchangeMethods } from '../../api/methods/exchange.ts';
import { formatPicksCsv, formatPmx } from '../../formats/picks/write-picks.ts';
import { POSITION_TITLES } from '../../formats/tables/curve-table.ts';
import { formatDelayCsv } from '../../formats/tables/delay-table.ts';
import { titleKey, titleUnit } from '../../formats/tables/titles.ts';
import { formatXgraph, parseXgraph } from '../../formats/tables/xgraph.ts';
import { interpolate, type Point } from '../../model/curve.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notice } from '../../model/notice.ts';
import type { PickOptions, PickPreview } from '../../model/pick-import.ts';
import { runTask } from '../jobs/task-thread.ts';
import { previewPickFile, readAngleFile } from '../files/table-files.ts';
import { readTextFile } from '../files/text-files.ts';
import type { ServiceContext } from './context.ts';

/** The curve at each of the positions that it spans, or as it is if it spans none. */
function sampledAt(positions: readonly number[], points: Point[]): Point[] {
  const spanned = positions.filter(
    (at) => points.length > 0 && at >= points[0][0] && at <= points[points.length - 1][0],
  );
  return spanned.length > 0 ? spanned.map((at) => [at, interpolate(points, at)]) : points;
}

/** A VSP's picks run along depth, which takes the CDP's place. Only a column in metres is proposed. */
function previewDownWell(path: string, options: PickOptions): PickPreview {
  const preview = previewPickFile(path, options);
  const isDepth = (title: string) => titleKey(title) === 'depth' && (titleUnit(title) ?? 'm') === 'm';
  const cdpColumn = preview.titles.findIndex(isDepth) + 1;
  return options.cdpColumn === undefined && cdpColumn > 0 ? previewPickFile(path, { ...options, cdpColumn }) : preview;
}

export const exchangeHandlers = ({ paths }: ServiceContext): Handlers<typeof exchangeMethods> => ({
  'horizons:preview': ({ path, options, along, data }) =>
    along === 'depth'
      ? previewDownWell(paths.check(path), options)
      : previewPickFile(paths.check(path), { ...options, data: data && paths.checkInput(data) }),
  'horizons:format': ({ horizons, format, along }) =>
    format === 'pmx' ? formatPmx(horizons[0]) : formatPicksCsv(horizons).replace('cdp', POSITION_TITLES[along]),
  'angles:read'({ path }) {
    const notices: Notice[] = [];
    return { curve: readAngleFile(paths.check(path), (notice) => notices.push(notice)), notices };
  },
  'delays:readGraph'({ path }) {
    const sets = parseXgraph(readTextFile(paths.check(path), 'delay graph', LIMITS.tableBytes), path);
    return sets.map(({ name, points }) => ({ name, points: points.toSorted(([a], [b]) => a - b) }));
  },
  async 'delays:format'({ series, format, input, depthWord }, { signal }) {
    const survey = { input: paths.checkInput(input), depthWord, along: series[0].along };
    const positions = await runTask('stationPositions', survey, { signal });
    const sampled = series.map((curve) => ({ ...curve, points: sampledAt(positions, curve.points) }));
    return format === 'csv' ? formatDelayCsv(sampled) : formatXgraph(sampled);
  },
});
