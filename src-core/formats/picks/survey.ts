import { ShearstripError } from '../../model/errors.ts';

/** What a pick file may need to know about the traces that were picked. Headers are scanned only when asked for. */
export interface Survey {
  name: string;
  traceCount: number;
  sampleCount: number;
  intervalMs: number;
  startMs: number;
  cdps(): Float64Array;
  /** The index of each record's first trace. */
  recordStarts(): number[];
  coordinates(): { x: Float64Array; y: Float64Array };
}

/** Gives null where there are no data to look at. */
export type SurveyOpener = () => Survey | null;

export function requireSurvey(open: SurveyOpener, file: string, why: string): Survey {
  const survey = open();
  if (survey) return survey;
  throw new ShearstripError('needs-data', why, 'Name the traces that were picked with --data ROOT.', { file });
}

export function rangeOf(values: Iterable<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return [least, most];
}

/** The index of a trace given as a record and a trace within it, both counted from 1; undefined if there is none. */
export function traceFinder(survey: Survey): (record: number, trace: number) => number | undefined {
  const found = survey.recordStarts();
  // A stack whose every trace has its own record number is still shown, and picked, as a single record.
  const isStack = found.length === survey.traceCount;
  return (record, trace) => {
    const starts = isStack && record === 1 ? [0] : found;
    if (!Number.isInteger(record) || record < 1 || record > starts.length) return undefined;
    const index = starts[record - 1] + Math.round(trace) - 1;
    return index >= starts[record - 1] && index < (starts.at(record) ?? survey.traceCount) ? index : undefined;
  };
}

export interface NearestTrace {
  index: number;
  distance: number;
}

/** Finds the trace nearest to a point, if one lies within the usual distance between neighbouring traces. */
export function nearestTraceFinder(survey: Survey, file: string): (x: number, y: number) => NearestTrace | undefined {
  const { x: xs, y: ys } = survey.coordinates();
  const steps = xs.map((x, index) => (index === 0 ? 0 : Math.hypot(x - xs[index - 1], ys[index] - ys[index - 1])));
  const spacings = steps.filter((step) => step > 0).sort();
  if (spacings.length === 0) {
    const problem = `The picks give X and Y, but the traces of ${survey.name} have no coordinates.`;
    throw new ShearstripError('no-coordinates', problem, 'Export the picks with their CDP numbers.', { file });
  }
  const reach = spacings[spacings.length >> 1];
  const squareOf = (x: number, y: number, east = 0, north = 0) =>
    `${Math.floor(x / reach) + east} ${Math.floor(y / reach) + north}`;
  const squares = new Map<string, number[]>();
  xs.forEach((x, index) => {
    if (index > 0 && steps[index] === 0) return;
    const square = squareOf(x, ys[index]);
    if (!squares.get(square)?.push(index)) squares.set(square, [index]);
  });
  return (x, y) => {
    const around = [-1, 0, 1].flatMap((east) =>
      [-1, 0, 1].flatMap((north) => squares.get(squareOf(x, y, east, north)) ?? []),
    );
    const candidates = around.map((index) => ({ index, distance: Math.hypot(x - xs[index], y - ys[index]) }));
    return candidates
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance)
      .at(0);
  };
}
