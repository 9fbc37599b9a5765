import * as z from 'zod';
import { ShearstripError, usageError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import {
  findWord,
  lookUpWord,
  WORD_BYTES,
  wordRange,
  type HeaderWord,
  type RecordLayout,
} from '../../model/record-layout.ts';
import { hasHeaderName, HEADER_NAME_BYTES, HEADER_NAME_OFFSET } from '../../model/segy-header-name.ts';
import type { StreamInfo, TraceBatch, TraceBlock } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import { about, type StageContext } from '../operator.ts';

export const staticWordParameter = z
  .string()
  .optional()
  .meta(
    about({
      label: 'Static word',
      widget: 'header-word',
      description: "header word for each trace's advance in microseconds (TVPT20 names the format's usual one)",
    }),
  );

function findStaticWord(layout: RecordLayout, name: string | undefined): HeaderWord {
  const word = findWord(layout, name ?? layout.staticWord, 'static word');
  if (['ns', 'dt'].some((needed) => lookUpWord(layout, needed)?.offset === word.offset)) {
    throw usageError(`A static in ${word.name} would make the file unreadable.`, 'Name another word.', 'static word');
  }
  return word;
}

/** Returns a function that stores one trace's advance in its header, in whole microseconds. */
export function staticWriter(
  info: StreamInfo,
  name: string | undefined,
  context: StageContext,
): (batch: TraceBatch, component: number, trace: number, advanceMs: number) => void {
  const words = info.components.map(({ layout }) => findStaticWord(layout, name));
  const isSis = info.components[0].layout.format === 'sis';
  const stations = (count: number, first: number) => `${counted(count, 'station')} (first: trace ${first})`;
  const clamped = context.tally('static-clamped', (count, first) =>
    warning(
      'static-overflow',
      `The static does not fit ${words[0].name} at ${stations(count, first)}, and the word's limit is stored there; the shift ` +
        `itself is exact. Name a wider word, such as ${isSis ? 'InTrCn' : 'unass1'}, with --static-word (mctshift: -sw).`,
    ),
  );
  const replaced = context.tally('static-replaced', (count, first) =>
    warning(
      'static-replaced',
      `A non-zero value in ${words[0].name} was replaced at ${stations(count, first)}: the word holds this run's static only.`,
    ),
  );
  const blocked = context.tally('static-blocked', (count, first) =>
    warning(
      'static-not-stored',
      `Bytes 233-240 hold a revision 2 header name at ${stations(count, first)}, so the static is not stored. ` +
        'Name another word with --static-word (mctshift: -sw).',
    ),
  );
  const coversName = (word: HeaderWord, block: TraceBlock, trace: number) =>
    block.layout.format === 'segy' &&
    word.offset + WORD_BYTES[word.type] > HEADER_NAME_OFFSET &&
    word.offset < HEADER_NAME_OFFSET + HEADER_NAME_BYTES &&
    hasHeaderName(block.headerBytes(trace));

  return ({ blocks, first }, component, trace, advanceMs) => {
    const block = blocks[component];
    const word = words[component];
    const isInUse = block.header(trace, word) !== 0;
    if (isInUse && coversName(word, block, trace)) return blocked.mark(first + trace);
    const [least, most] = wordRange(word);
    const microseconds = Math.round(1000 * advanceMs);
    const stored = Math.min(most, Math.max(least, microseconds));
    if (stored !== microseconds) clamped.mark(first + trace);
    if (isInUse) replaced.mark(first + trace);
    block.setHeader(trace, word, stored);
    if (!block.isDead(trace)) return;
    throw new ShearstripError(
      'static-marks-dead',
      `A static of ${stored} microseconds in ${word.name} would mark the trace dead.`,
      'Name another word with --static-word (mctshift: -sw).',
      { file: info.components[component].name, trace: first + trace + 1 },
    );
  };
}
