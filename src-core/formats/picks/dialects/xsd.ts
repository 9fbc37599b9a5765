// Amoco's XSD viewer. A `Units` line, then segments of picks, each three numbers: two keys and a time. In a standard
// file the keys are a record and a trace, counted from 1; in a header value file one of them is the CDP.

import { ShearstripError } from '../../../model/errors.ts';
import { warning } from '../../../model/notice.ts';
import type { TimeUnit } from '../../../model/pick-import.ts';
import { counted } from '../../../model/wording.ts';
import { parseNumber } from '../../tables/numbers.ts';
import { numberAt, tableOfLines, type Table } from '../../tables/table.ts';
import type { TextLine } from '../../tables/text.ts';
import { sectionFinder, type Section } from '../../tables/xgraph.ts';
import { headHas, type Dialect, type Layout, type PickRequest } from '../dialect.ts';
import { rangeOf, traceFinder, type Survey } from '../survey.ts';

const UNITS_LINE = /^\s*Units\s+[-+\d.]/i;
const SEGMENT_LINE = /^\s*Segment\s*(?:=\s*)?\d/i;
const TIME_COLUMN = 2;
const STANDARD: Layout = { trace: { recordColumn: 0, column: 1 } };
const UNCHECKED =
  'The key that varies is taken as the CDP. If it counts traces, add --locate-by trace and --data ROOT.';
const ONLY_FIT = "Only one key lies among the data's CDPs, and is taken as the CDP, but it could be a count of traces.";

interface Segment extends Section {
  declaredPicks?: number;
}

interface UnitsLine {
  sampleUnit?: number;
  /** Records times traces. */
  traceCount?: number;
  sampleCount?: number;
  hasOffsets: boolean;
  segmentCount?: number;
}

function readUnits(text = ''): UnitsLine {
  const words = text.trim().toLowerCase().split(/\s+/);
  const after = (word: string, count: number) => {
    const at = words.indexOf(word);
    return at < 0 ? [] : words.slice(at + 1, at + 1 + count).map((part) => parseNumber(part.replace(',', '.')));
  };
  const [, , sampleUnit, records, traces, sampleCount] = after('units', 6);
  return {
    sampleUnit,
    traceCount: records === undefined || traces === undefined ? undefined : records * traces,
    sampleCount,
    hasOffsets: after('offset', 3).some(Boolean),
    segmentCount: after('count', 1).at(0),
  };
}

function readSegment({ line, text }: TextLine): Segment {
  const name = /\bName\b(.*)/i
    .exec(text)?.[1]
    .split(/\b(?:colou?r|picks)\s*=/i)[0]
    .replace(/^\s*=/, '')
    .trim();
  const picks = /\bpicks\s*=\s*(\d+)/i.exec(text)?.[1];
  return { line, name: name || null, declaredPicks: picks === undefined ? undefined : Number(picks) };
}

/** What the file declares about itself is only checked, since none of it is documented. */
function checkDeclarations(table: Table, segments: Segment[], units: UnitsLine, { file, notify }: PickRequest): void {
  const warn = (message: string) => notify(warning('xsd-declaration', `${file}: ${message}`));
  const found = segments.map(() => 0);
  const segmentAt = sectionFinder(segments);
  for (const { line } of table.rows) found[segmentAt(line)]++;
  const wrong = segments.findIndex(({ declaredPicks }, index) => (declaredPicks ?? found[index]) !== found[index]);
  if (wrong >= 0) {
    const { line, declaredPicks = 0 } = segments[wrong];
    warn(`the segment at line ${line} declares ${counted(declaredPicks, 'pick')} but holds ${found[wrong]}.`);
  }
  if (units.segmentCount !== undefined && units.segmentCount !== segments.length) {
    warn(`the file declares ${counted(units.segmentCount, 'segment')} but holds ${segments.length}.`);
  }
  if (units.hasOffsets) warn('the offsets on the Units line are not zero. They were not applied; check the picks.');
}

const columnOf = (table: Table, column: number): number[] =>
  table.rows.map((row) => numberAt(table, row, column) ?? NaN);

/** A time is the sample's number times the sample unit, so a unit of 1 may mean samples or a 1 ms interval. */
function proposeTimeUnit(
  table: Table,
  { sampleUnit, sampleCount = Infinity }: UnitsLine,
  request: PickRequest,
): TimeUnit | undefined {
  if (sampleUnit === undefined || sampleUnit <= 0) return undefined;
  if (sampleUnit < 0.1) return 's';
  if (sampleUnit !== 1 && sampleUnit < 100) return 'ms';
  const isPastLastSample = columnOf(table, TIME_COLUMN).some((time) => time > sampleCount + 1);
  if (sampleUnit === 1 && (isPastLastSample || request.survey()?.intervalMs === 1)) return 'ms';
  throw new ShearstripError(
    'choose-time-unit',
    `The sample unit is ${sampleUnit}, which does not show whether the times are milliseconds or samples.`,
    'Say which with --time-unit ms, or --time-unit sample and --data ROOT.',
    { file: request.file },
  );
}

/** The key columns that lie mostly within the data's CDPs or, since picks may overhang the data, partly within. */
function columnsAmongCdps(keys: number[][], candidates: number[], survey: Survey): number[] {
  const [least, most] = rangeOf(survey.cdps());
  const inside = candidates.map((column) => keys[column].filter((key) => key >= least && key <= most).length);
  const mostly = candidates.filter((_, index) => inside[index] > keys[0].length / 2);
  return mostly.length > 0 ? mostly : candidates.filter((_, index) => inside[index] > 0);
}

function outsideData(keys: number[][], survey: Survey, file: string): ShearstripError {
  const [cdps, first, second] = [survey.cdps(), ...keys].map((values) => rangeOf(values).join(' to '));
  return new ShearstripError(
    'picks-outside-data',
    `The picks lie outside the data: ${survey.name} holds CDPs ${cdps}, but the keys run ${first} and ${second}.`,
    'Check that they were made on these data and saved with DphInd. If they count traces, add --locate-by trace.',
    { file },
  );
}

/** The CDP of each pick if the keys are a record and a trace; undefined if the data have no such traces. */
function cdpsIfStandard(keys: number[][], survey: Survey): number[] | undefined {
  const [findTrace, cdps] = [traceFinder(survey), survey.cdps()];
  const traces = keys[0].map((record, row) => findTrace(record, keys[1][row]));
  return traces.every((trace) => trace !== undefined) ? traces.map((trace) => cdps[trace]) : undefined;
}

const areEqual = (first: number[], second: number[]) => first.every((key, row) => key === second[row]);

/** The two kinds of file look alike, so only the data can tell them apart. */
function proposeLocation(table: Table, units: UnitsLine, request: PickRequest): Layout {
  const { file, options, notify } = request;
  if (options.locateBy === 'trace') return STANDARD;
  if (options.cdpColumn !== undefined) return {};
  const keys = [columnOf(table, 0), columnOf(table, 1)];
  const varying = [0, 1].filter((column) => keys[column].some((key) => key !== keys[column][0]));
  const candidates = areEqual(keys[0], keys[1]) ? [0] : varying.length > 0 ? varying : [0, 1];
  const survey = request.survey();
  if (!survey) return candidates.length === 1 ? { cdp: candidates[0], cdpDoubt: UNCHECKED } : {};

  const fitting = columnsAmongCdps(keys, candidates, survey);
  const standardCdps = options.locateBy === undefined ? cdpsIfStandard(keys, survey) : undefined;
  const looksStandard =
    options.timeUnit === 'sample' || (fitting.length === 0 && units.traceCount === survey.traceCount);
  if (standardCdps && looksStandard) {
    const rival = fitting.find((column) => !areEqual(keys[column], standardCdps));
    if (rival === undefined) return STANDARD;
    const message = `${file}: the keys are taken as record and trace. If one is the CDP, add --cdp-column ${rival + 1}.`;
    notify(warning('cdp-assumed', message));
    return STANDARD;
  }
  if (fitting.length === 0) throw outsideData(keys, survey, file);
  if (fitting.length > 1) return {};
  // Picks from another line leave only their trace numbers among the CDPs of data that start at CDP 1.
  const mayCountTraces = candidates.length > 1 && rangeOf(keys[fitting[0]])[1] <= (units.traceCount ?? 0);
  return { cdp: fitting[0], cdpDoubt: mayCountTraces ? ONLY_FIT : undefined };
}

export const xsd: Dialect = {
  label: 'XSD',
  recognise: (lines) =>
    headHas(lines, /^\s*Segment\s*=/i) || (headHas(lines, UNITS_LINE) && headHas(lines, SEGMENT_LINE)),
  read(lines, file, options) {
    const units = readUnits(lines.find(({ text }) => UNITS_LINE.test(text))?.text);
    const segments = lines.filter(({ text }) => SEGMENT_LINE.test(text)).map(readSegment);
    const body = lines.filter(({ text }) => !UNITS_LINE.test(text) && !SEGMENT_LINE.test(text));
    const table = tableOfLines(body, file, options);
    return {
      table,
      sections: segments,
      fastFirst: true,
      propose(request) {
        checkDeclarations(table, segments, units, request);
        if (table.width <= TIME_COLUMN) return {};
        const timeUnit = request.options.timeUnit ?? proposeTimeUnit(table, units, request);
        return { ...proposeLocation(table, units, request), times: [TIME_COLUMN], timeUnit };
      },
    };
  },
};
