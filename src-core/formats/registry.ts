import type { ByteSource } from '../model/bytes.ts';
import { ShearstripError } from '../model/errors.ts';
import type { ReadOverrides } from '../model/recipe.ts';
import type { FormatName } from '../model/record-layout.ts';
import { rsf } from './rsf/rsf.ts';
import { sacFormat } from './sac/format.ts';
import { segy } from './segy/segy.ts';
import { sis } from './sis/sis.ts';
import { su } from './su/su.ts';
import type { FormatWriting, TraceFormat } from './trace-format.ts';

/** Those with the surest signs first: a tie goes to the earlier one. */
export const FORMATS: readonly TraceFormat[] = [rsf, sis, sacFormat, segy, su];

export function formatNamed(name: FormatName): TraceFormat {
  const format = FORMATS.find((known) => known.name === name);
  if (!format) throw new RangeError(`format ${name} is not registered`);
  return format;
}

export function writingOf(name: FormatName, file: string): FormatWriting {
  const { writing, label } = formatNamed(name);
  if (writing) return writing;
  throw new ShearstripError('read-only-format', `${label} cannot be written here.`, 'Choose a format with --format.', {
    file,
  });
}

/** By content, never by name. */
export function recogniseFormat(source: ByteSource, overrides: ReadOverrides): TraceFormat {
  const file = source.name;
  if (source.peek(1).length === 0) {
    const remedy = source.sizeBytes === null ? 'Check the program that feeds it.' : 'Copy or make the file again.';
    throw new ShearstripError('empty-file', 'There is nothing in it.', remedy, { file });
  }
  if (overrides.format) return formatNamed(overrides.format);
  let best: { format?: TraceFormat; confidence: number } = { confidence: 0 };
  for (const format of FORMATS) {
    const confidence = format.recognise(source, overrides);
    if (confidence > best.confidence) best = { format, confidence };
    if (confidence === 3) break;
  }
  if (best.format) return best.format;
  throw new ShearstripError(
    'unknown-format',
    `The content matches none of the trace formats (${FORMATS.map(({ label }) => label).join(', ')}), or is cut off in its first header.`,
    'Check that this is the right file, or name its format with --input-format.',
    { file },
  );
}
