// Where the median's event lies on each trace, and where its gathers end.
import { floatCurve, floatSampleIndex } from '../../kernels/float-curve.ts';
import { interpolate } from '../../model/curve.ts';
import { usageError } from '../../model/errors.ts';
import { scaledReader, startTimeReader, type HeaderReader } from '../../model/header-values.ts';
import { note } from '../../model/notice.ts';
import { findWord, lookUpWord } from '../../model/record-layout.ts';
import { roundHalfAway } from '../../model/rounding.ts';
import { batchesOf, type StreamInfo, type TraceSource } from '../../model/traces.ts';
import { gatherWatcher } from './gathers.ts';
import type { MedianParameters } from './median.ts';
import type { StageContext } from '../operator.ts';

const TRACES_EXAMINED = 2000;
const LEAST_MEAN_GATHER = 3;

/** Reads the event's position on a trace, in samples. Only differences between traces matter. */
export function eventReader(info: StreamInfo, { curve, horizon, key, wholeSamples }: MedianParameters): HeaderReader {
  const { layout } = info.components[0];
  const readStartS = startTimeReader(info);
  const inSamples =
    (readTimeS: HeaderReader): HeaderReader =>
    (block, trace) =>
      (readTimeS(block, trace) - readStartS(block, trace)) / info.intervalS;
  if (horizon) {
    const readCdp = scaledReader(layout, 'cdp');
    return inSamples((block, trace) => interpolate(horizon.picks, readCdp(block, trace)) / 1000);
  }
  if (!curve) return inSamples(() => 0);

  const timeAt = floatCurve(curve.map(([position, ms]) => [position, ms / 1000]));
  const readKey = scaledReader(layout, key, 'key');
  if (!wholeSamples) return inSamples((block, trace) => timeAt(readKey(block, trace)));
  const word = findWord(layout, key);
  return (block, trace) => {
    const startS = readStartS(block, trace);
    return roundHalfAway(floatSampleIndex(timeAt(block.header(trace, word), startS), startS, info.intervalS));
  };
}

/** The words that change, but stay the same for a few traces at a time. A stack's `fldr` is a leftover. */
function wordsThatFormGathers(input: TraceSource): string[] {
  const { layout } = input.info.components[0];
  const foldWord = lookUpWord(layout, 'nhs');
  const candidates = ['cdp', 'fldr']
    .filter((name) => lookUpWord(layout, name))
    .map((name) => ({ name, isNewGather: gatherWatcher(input.info, [name], 'gatherKeys'), gathers: 0 }));
  let traces = 0;
  let isStacked = false;
  for (const { count, blocks } of batchesOf(input, { end: TRACES_EXAMINED, headersOnly: true })) {
    for (let trace = 0; trace < count; trace++, traces++) {
      for (const candidate of candidates) candidate.gathers += Number(candidate.isNewGather(blocks[0], trace));
      isStacked ||= foldWord !== undefined && blocks[0].header(trace, foldWord) > 1;
    }
  }
  const isWholeInput = traces === input.info.traceCount;
  return candidates
    .filter(({ name, gathers }) => gathers * LEAST_MEAN_GATHER <= traces && !(name === 'fldr' && isStacked))
    .filter(({ gathers }) => gathers > 1 || !isWholeInput)
    .map(({ name }) => name);
}

export function chooseGatherKeys(input: TraceSource, request: MedianParameters, context: StageContext): string[] {
  if (request.onePanel) return [];
  if (request.gatherKeys) return request.gatherKeys;
  if (input.info.traceCount === null) {
    const remedy = 'Name the words that define a gather with --gather-keys, or pass --one-panel.';
    throw usageError('The gathers of a pipe cannot be found beforehand.', remedy);
  }
  const keys = context.once('gather-keys', () => wordsThatFormGathers(input));
  const message =
    keys.length > 0
      ? `The median stops where ${keys.join(' or ')} changes. --gather-keys or --one-panel would change that.`
      : 'The median treats the input as one panel, since neither cdp nor fldr forms gathers.';
  context.notify(note('median-gathers', message));
  return keys;
}
