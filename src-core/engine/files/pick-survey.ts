import { fstatSync, statSync } from 'node:fs';
import type { Survey, SurveyOpener } from '../../formats/picks/survey.ts';
import { readHeaderColumns, scaledReader } from '../../model/header-values.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { lookUpWord } from '../../model/record-layout.ts';
import { tidyNumber } from '../../model/wording.ts';
import { displayName } from './descriptors.ts';
import { resolveInput } from '../traces/input-paths.ts';
import { withPipeline } from '../executor/pipeline.ts';
import { attempt } from './system-errors.ts';
import { descriptorOf } from '../../model/recipe-paths.ts';

function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Looking into a pipe would use up traces that the job has yet to read. */
function canBeReadTwice(path: string): boolean {
  const descriptor = descriptorOf(path, 'read');
  return attempt(path, 'read', () => (descriptor === undefined ? statSync(path) : fstatSync(descriptor)).isFile());
}

/** A column of values for each word; zeros for a word that the format lacks. */
function scanWords(input: InputSpec, words: readonly string[]): Float64Array[] {
  return withPipeline(input, [], ({ source }) => {
    const { layout } = source.info.components[0];
    const readers = words.map((word) => (lookUpWord(layout, word) ? scaledReader(layout, word) : () => 0));
    return readHeaderColumns(source, readers);
  });
}

/** The CDP's own coordinates, or else midway between source and receiver, or else whichever of those two is set. */
function scanCoordinates(input: InputSpec): ReturnType<Survey['coordinates']> {
  const [cdpx, cdpy, sx, sy, gx, gy] = scanWords(input, ['cdpx', 'cdpy', 'sx', 'sy', 'gx', 'gy']);
  const isSet = ({ x, y }: ReturnType<Survey['coordinates']>) => x.some(Boolean) || y.some(Boolean);
  const [cdp, source, receiver] = [
    { x: cdpx, y: cdpy },
    { x: sx, y: sy },
    { x: gx, y: gy },
  ];
  if (isSet(cdp)) return cdp;
  if (!isSet(source) || !isSet(receiver)) return isSet(source) ? source : receiver;
  const midway = (from: Float64Array, to: Float64Array) => from.map((value, trace) => (value + to[trace]) / 2);
  return { x: midway(sx, gx), y: midway(sy, gy) };
}

function openSurvey(data: string | InputSpec): Survey | null {
  const input = typeof data === 'string' ? resolveInput(data) : data;
  if (!input.files.every(canBeReadTwice)) return null;
  const { traceCount, sampleCount, intervalS, startS, tracesPerRecord } = withPipeline(
    input,
    [],
    ({ source }) => source.info,
  );
  const keys = once(() => scanWords(input, ['cdp', 'fldr']));
  return {
    name: typeof data === 'string' ? data : displayName(input.files[0], 'read'),
    traceCount: traceCount ?? 0,
    sampleCount,
    intervalMs: tidyNumber(intervalS * 1000),
    startMs: tidyNumber(startS * 1000),
    cdps: () => keys()[0],
    recordStarts() {
      const records = tracesPerRecord ? keys()[1].map((_, trace) => Math.floor(trace / tracesPerRecord)) : keys()[1];
      return [...records.keys()].filter((trace) => records[trace] !== records[trace - 1]);
    },
    coordinates: () => scanCoordinates(input),
  };
}

/** Opens nothing until a pick file asks, so that a job whose picks give CDPs and times pays for no header scan. */
export function surveyOpener(data: string | InputSpec | undefined): SurveyOpener {
  return once(() => (data === undefined ? null : openSurvey(data)));
}
