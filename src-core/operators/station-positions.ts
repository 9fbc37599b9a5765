import * as z from 'zod';
import type { Point } from '../model/curve.ts';
import { ShearstripError } from '../model/errors.ts';
import { depthReader, wordReader, type HeaderReader } from '../model/header-values.ts';
import type { StationPosition } from '../model/layers.ts';
import { warning } from '../model/notice.ts';
import { batchesOf, type StreamInfo, type TraceBatch, type TraceSource } from '../model/traces.ts';
import { about, type StageContext } from './operator.ts';

type Along = 'cdp' | 'depth';
type Span = [least: number, most: number];

export const depthWordParameter = z
  .string()
  .optional()
  .meta(
    about({
      label: 'Depth word',
      description: 'header word that holds depth in metres (default: minus gelev, scaled)',
      widget: 'header-word',
    }),
  );

/** A table of values by position, with the name that messages should call it by. */
export interface PositionedTable {
  name: string;
  along: Along;
  points: readonly Point[];
}

type StationReader = (batch: TraceBatch, trace: number) => number;

/** A dead trace's header may be blank, so the first live component is asked, or else the first with a value. */
function stationReader(readers: readonly HeaderReader[]): StationReader {
  return ({ blocks }, trace) => {
    let amongDead = 0;
    for (let component = 0; component < blocks.length; component++) {
      const position = readers[component](blocks[component], trace);
      if (!blocks[component].isDead(trace)) return position;
      amongDead ||= position;
    }
    return amongDead;
  };
}

function positionReaders({ components }: StreamInfo, depthWord: string | undefined): Record<Along, StationReader> {
  return {
    cdp: stationReader(components.map(({ layout }) => wordReader(layout, 'cdp'))),
    depth: stationReader(components.map(({ layout }) => depthReader(layout, depthWord))),
  };
}

const isLive = ({ blocks }: TraceBatch, trace: number) => blocks.some((block) => !block.isDead(trace));
const spanOf = ({ points }: PositionedTable): Span => [points[0][0], points[points.length - 1][0]];
const overlap = (a: Span, b: Span) => a[0] <= b[1] && b[0] <= a[1];

function widen(span: Span, position: number): void {
  span[0] = Math.min(span[0], position);
  span[1] = Math.max(span[1], position);
}

/** The span of the live stations, from the two ends alone if that already meets the table. */
function findSpan(source: TraceSource, read: StationReader, wanted: Span, context: StageContext): Span {
  const span: Span = [Infinity, -Infinity];
  const take = (batch: TraceBatch) => {
    for (let trace = 0; trace < batch.count; trace++) {
      if (isLive(batch, trace)) widen(span, read(batch, trace));
    }
  };
  for (const end of [0, Math.max(0, (source.info.traceCount ?? 0) - 1)]) take(source.readHeaders(end, 1));
  if (overlap(span, wanted)) return span;
  for (const batch of batchesOf(source, { headersOnly: true })) {
    context.checkCancelled();
    take(batch);
    if (overlap(span, wanted)) break;
  }
  return span;
}

const misses = (table: PositionedTable, data: Span) => data[0] <= data[1] && !overlap(spanOf(table), data);
const describeSpan = (along: Along, [least, most]: Span) =>
  along === 'cdp' ? `CDPs ${least} to ${most}` : `depths ${least} to ${most} m`;

/** After a selection from a pipe, the table may still meet traces that were passed over. */
function warnIfMissed(table: PositionedTable, chosen: Span, context: StageContext): void {
  if (!misses(table, chosen)) return;
  const [own, data] = [spanOf(table), chosen].map((span) => describeSpan(table.along, span));
  const message = `${table.name}: its values are for ${own}, wholly outside the chosen ${data}, so one end value was used throughout. Check that it belongs to these data.`;
  context.notify(warning('picks-outside-selection', message));
}

/** Holding a table's end values would turn a wrong column or a wrong line into a plausible constant. */
function requireOverlap(table: PositionedTable, data: Span): void {
  if (!misses(table, data)) return;
  const describe = (span: Span) => describeSpan(table.along, span);
  throw new ShearstripError(
    'picks-outside-data',
    `Its values are for ${describe(spanOf(table))}, wholly outside the data's ${describe(data)}.`,
    `Check that it belongs to these data and that the right columns are read, or name the header word with ${table.along === 'cdp' ? '--cdp-word' : '--depth-word'}.`,
    { file: table.name },
  );
}

export interface StationPositions {
  of(batch: TraceBatch, trace: number): StationPosition;
  /** A pipe's positions are known only at its end, so its tables are checked here. */
  finish(): void;
}

/** Finds where stations lie, and refuses tables that lie wholly outside the job's input. */
export function stationPositions(
  input: TraceSource,
  context: StageContext,
  { tables, depthWord }: { tables: readonly PositionedTable[]; depthWord?: string },
): StationPositions {
  const readers = positionReaders(input.info, depthWord);
  const isPipe = input.info.traceCount === null;
  const seen: Record<Along, Span> = { cdp: [Infinity, -Infinity], depth: [Infinity, -Infinity] };
  context.once('overlap', () => {
    for (const table of isPipe ? [] : tables) {
      // Tables need only meet the whole input, not the part of it that an earlier step selected.
      const spanIn = (source: TraceSource) =>
        findSpan(source, positionReaders(source.info, depthWord)[table.along], spanOf(table), context);
      const own = spanIn(input);
      if (!overlap(own, spanOf(table))) requireOverlap(table, context.origin === input ? own : spanIn(context.origin));
    }
  });
  return {
    of: (batch, trace) => (along) => {
      const position = readers[along](batch, trace);
      if (isPipe && isLive(batch, trace)) widen(seen[along], position);
      return position;
    },
    finish() {
      for (const table of isPipe ? tables : []) {
        if (context.origin === input) requireOverlap(table, seen[table.along]);
        else warnIfMissed(table, seen[table.along], context);
      }
    },
  };
}
