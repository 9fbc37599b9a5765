import { ShearstripError } from '../../model/errors.ts';
import { fitsWord, type HeaderWord } from '../../model/record-layout.ts';
import type { TraceBatch } from '../../model/traces.ts';

/** As `setHeader`, but a value that does not fit is refused with the number of its trace. */
export function setHeaderOrExplain(
  batch: TraceBatch,
  component: number,
  trace: number,
  word: HeaderWord,
  value: number,
): void {
  if (fitsWord(word, value)) return batch.blocks[component].setHeader(trace, word, value);
  const problem = `${value} does not fit header word ${word.name} (${word.type}).`;
  throw new ShearstripError('header-overflow', problem, 'Use a wider word.', { trace: batch.first + trace + 1 });
}
