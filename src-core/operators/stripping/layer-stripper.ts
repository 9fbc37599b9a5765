// What `strip` and `layers` share: one layer's delay at each station, and what there is to report about it.
import type { Four } from '../../model/components.ts';
import type { Horizon, Point } from '../../model/curve.ts';
import { delayMsAt, type LayerDelay, type StationPosition } from '../../model/layers.ts';
import { warning, type Notice } from '../../model/notice.ts';
import type { LazySeries } from '../../model/qc-series.ts';
import { strippingAdvances, type StrippingRule } from '../../model/stripping.ts';
import type { StreamInfo } from '../../model/traces.ts';
import { tidyNumber } from '../../model/wording.ts';
import type { StageContext } from '../operator.ts';
import type { PositionedTable } from '../station-positions.ts';

const MOST_CROSSINGS_LISTED = 8;

export const horizonTable = ({ name, picks }: Horizon): PositionedTable => ({ name, along: 'cdp', points: picks });

export function delayTables(delay: LayerDelay, layerName: string): PositionedTable[] {
  if (delay.kind === 'horizons') return [delay.fast, delay.slow].map(horizonTable);
  return delay.kind === 'curve' ? [{ name: `the delays of ${layerName}`, ...delay.curve }] : [];
}

/** A wrong time unit still gives a delay, only a wrong one. */
function warnOfTimesOutside(
  delay: LayerDelay,
  { startS, intervalS, sampleCount }: StreamInfo,
  context: StageContext,
): void {
  const [startMs, endMs] = [startS, startS + (sampleCount - 1) * intervalS].map((seconds) =>
    tidyNumber(1000 * seconds),
  );
  if (delay.kind === 'constant' && Math.abs(delay.delayMs) > endMs - startMs) {
    context.notify(
      warning(
        'delay-too-long',
        `A delay of ${delay.delayMs} ms is longer than the traces, and leaves the slow component empty.`,
      ),
    );
  }
  for (const { name, picks } of delay.kind === 'horizons' ? [delay.fast, delay.slow] : []) {
    if (picks.some(([, timeMs]) => timeMs >= startMs && timeMs <= endMs)) continue;
    const message = `${name}: every pick lies outside the traces, which run from ${startMs} to ${endMs} ms. Check the time column and its unit.`;
    context.notify(warning('picks-outside-traces', message));
  }
}

function describeCrossings(points: Iterable<Point>, along: LazySeries['along'], rule: StrippingRule): Notice[] {
  const runs: Point[] = [];
  let wasCrossed = false;
  for (const [position, delayMs] of points) {
    if (delayMs < 0 && wasCrossed) runs[runs.length - 1][1] = position;
    else if (delayMs < 0) runs.push([position, position]);
    wasCrossed = delayMs < 0;
  }
  if (runs.length === 0) return [];
  const listed = runs
    .slice(0, MOST_CROSSINGS_LISTED)
    .map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`));
  if (runs.length > listed.length) listed.push(`and ${runs.length - listed.length} more`);
  const consequence = rule.swapsWhenNegative
    ? 'The other component is advanced there, so events stay at the fast time.'
    : 'The shift is negative there, so events line up at the later time.';
  const where = `${along === 'cdp' ? 'CDP' : 'depth'} ${listed.join(', ')}`;
  return [warning('picks-cross', `The picks cross: the slow one is the earlier at ${where}. ${consequence}`)];
}

export interface LayerStripper {
  /** In ms, for 11, 12, 21 and 22. Also notes the station's position for the report. */
  advancesAt(position: StationPosition): Four<number>;
  report(): { notices: Notice[]; series: LazySeries[] };
}

export function createLayerStripper(
  { key, name, delay, rule }: { key: string; name: string; delay: LayerDelay; rule: StrippingRule },
  info: StreamInfo,
  context: StageContext,
): LayerStripper {
  warnOfTimesOutside(delay, info, context);
  if (delay.kind === 'constant') {
    const advances = strippingAdvances(delay.delayMs, { ...rule, swapsWhenNegative: false });
    return { advancesAt: () => advances, report: () => ({ notices: [], series: [] }) };
  }
  const along = delay.kind === 'curve' ? delay.curve.along : 'cdp';
  const positions = context.gather(key);
  const points = {
    *[Symbol.iterator](): Generator<Point> {
      for (const position of positions.ascending()) yield [position, delayMsAt(delay, () => position)];
    },
  };
  return {
    advancesAt(positionOf) {
      const position = positionOf(along);
      positions.add(position);
      return strippingAdvances(
        delayMsAt(delay, () => position),
        rule,
      );
    },
    report() {
      const travel = rule.mode === 'vsp' ? 'one-way' : 'two-way';
      return {
        notices: describeCrossings(points, along, rule),
        series: [{ kind: 'delay', name, along, travel, points }],
      };
    },
  };
}
