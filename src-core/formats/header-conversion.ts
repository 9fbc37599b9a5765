// Carries a trace header from one layout to another, word by word, and remembers what did not survive.
import { ShearstripError } from '../model/errors.ts';
import { scaledReader, startTimeMs, type HeaderReader } from '../model/header-values.ts';
import { findWord, fitsWord, lookUpWord, type HeaderWord, type RecordLayout } from '../model/record-layout.ts';
import { hasHeaderName, HEADER_NAME_BYTES, HEADER_NAME_OFFSET } from '../model/segy-header-name.ts';
import type { TraceBlock } from '../model/traces.ts';
import { SU_KEY_OF_USP_WORD } from './usp-equivalents.ts';

/** What happened to a word of the source. */
export const DROPPED = 1;
export const ROUNDED = 2;

interface TraceInBlock {
  block: TraceBlock;
  trace: number;
}
export type HeaderConverter = (from: TraceInBlock, to: TraceInBlock, traceIndex: number) => void;

/** Words whose meaning SIS keeps elsewhere: in the line header, the dead mark, or the scaled values themselves. */
const KEPT_OTHERWISE_IN_SIS = ['ns', 'dt', 'trid', 'scalco', 'scalel', 'tscalar'];

const SU_KEYS = new Map(Object.entries({ ...SU_KEY_OF_USP_WORD, CDPBCX: 'cdpx', CDPBCY: 'cdpy' }));
const commonName = ({ name }: HeaderWord) => SU_KEYS.get(name) ?? name;
const ownWord = (layout: RecordLayout, name: string) => layout.words.find((word) => commonName(word) === name);

function startTimeReader(layout: RecordLayout, delrt: HeaderWord): HeaderReader {
  const scalar = layout.format === 'segy' ? lookUpWord(layout, 'tscalar') : undefined;
  return (block, trace) => startTimeMs(block.header(trace, delrt), scalar ? block.header(trace, scalar) : 0);
}

/** Where the target has no scalar for a word, the value is carried with the scalar applied. */
function readerFor(word: HeaderWord, source: RecordLayout, target: RecordLayout, startMs: number): HeaderReader {
  if (word.name === 'delrt' && !ownWord(target, 'tscalar')) {
    const read = startTimeReader(source, word);
    // SIS has one start time for the file, so only a departure from it is lost.
    const followsFile = source.format === 'rsf';
    if (target.format === 'sis')
      return (block, trace) => (followsFile ? 0 : Math.round(1e3 * (read(block, trace) - startMs)));
    return read;
  }
  if (target.format === 'sis' && source.format !== 'sis') return scaledReader({ ...source, aliases: {} }, word.name);
  return (block, trace) => block.header(trace, word);
}

/** The name is text, so its bytes keep their order. */
function keepHeaderName(from: Uint8Array, to: Uint8Array): void {
  if (hasHeaderName(from))
    to.set(from.subarray(HEADER_NAME_OFFSET, HEADER_NAME_OFFSET + HEADER_NAME_BYTES), HEADER_NAME_OFFSET);
}

export function createHeaderConverter(
  source: RecordLayout,
  target: RecordLayout,
  { file, startS, onLoss }: { file: string; startS: number; onLoss: (wordIndex: number, loss: number) => void },
): HeaderConverter {
  const isSameFormat = source.format === target.format;
  const plans = source.words
    .map((word, index) => ({
      word,
      index,
      into: ownWord(target, commonName(word)),
      read: readerFor(word, source, target, 1000 * startS),
    }))
    .filter(({ word }) => !(target.format === 'sis' && KEPT_OTHERWISE_IN_SIS.includes(word.name)))
    .filter(({ word, into }) => into !== undefined || word.name !== 'tscalar')
    // The format sets these two itself, from the sampling of the whole stream.
    .filter(({ word }) => isSameFormat || !['ns', 'dt'].includes(word.name));
  const deadWord = findWord(target, target.deadMark.word);
  const sequenceWords =
    source.format === 'sis' ? ['tracl', 'tracr'].flatMap((name) => ownWord(target, name) ?? []) : [];

  function overflow(word: HeaderWord, into: HeaderWord, value: number, traceIndex: number): ShearstripError {
    const problem = `${word.name} is ${value}, which ${into.name} (${into.type}) of the output format cannot hold as such.`;
    return new ShearstripError('header-overflow', problem, 'Write another format, or renumber the word first.', {
      file,
      trace: traceIndex + 1,
    });
  }

  return ({ block: from, trace: fromTrace }, { block: to, trace }, traceIndex) => {
    const header = to.headerBytes(trace);
    // Within one format, bytes that belong to no word, such as SIS's two characters, are carried as they are.
    if (isSameFormat) header.set(from.headerBytes(fromTrace).subarray(0, header.length));
    else header.fill(0);
    for (const { word, index, into, read } of plans) {
      const value = read(from, fromTrace);
      if (value === 0 && !isSameFormat) continue;
      if (!into) {
        onLoss(index, DROPPED);
        continue;
      }
      const stored = into.type === 'float32' ? value : Math.round(value);
      if (Number.isNaN(stored) && isSameFormat) continue;
      if (stored !== value) onLoss(index, ROUNDED);
      const wouldMarkDead = into === deadWord && stored === target.deadMark.value && !from.isDead(fromTrace);
      if (!fitsWord(into, stored) || wouldMarkDead) throw overflow(word, into, value, traceIndex);
      to.setHeader(trace, into, stored);
    }
    if (isSameFormat && source.format === 'segy') keepHeaderName(from.headerBytes(fromTrace), header);
    for (const word of sequenceWords) to.setHeader(trace, word, traceIndex + 1);
    if (from.isDead(fromTrace)) to.setHeader(trace, deadWord, target.deadMark.value);
    else if (source.format === 'sis' && !isSameFormat) to.setHeader(trace, deadWord, 1);
  };
}
