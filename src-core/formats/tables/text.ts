import { ShearstripError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';

/** One line of a file that is not blank. `line` counts from 1. */
export interface TextLine {
  line: number;
  text: string;
}

const SNIFFED_BYTES = 4096;
const LONGEST_LINE = 2 ** 16;

const CONTAINERS = [
  { mark: [0x50, 0x4b, 0x03, 0x04], what: 'a workbook or a zip archive', remedy: 'Save the sheet as CSV.' },
  { mark: [0xd0, 0xcf, 0x11, 0xe0], what: 'an Excel or Word file', remedy: 'Save it as CSV or plain text.' },
  { mark: [0x7b, 0x5c, 0x72, 0x74, 0x66], what: 'rich text (RTF)', remedy: 'Save it as plain text.' },
  { mark: [0x1f, 0x8b], what: 'compressed with gzip', remedy: 'Unpack it first.' },
  { mark: [0xff, 0xfe, 0x00, 0x00], what: 'in UTF-32', remedy: 'Save it as UTF-8.' },
  { mark: [0x00, 0x00, 0xfe, 0xff], what: 'in UTF-32', remedy: 'Save it as UTF-8.' },
];

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte, since digits are all ASCII. */
function findUtf16(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = findUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const hasMark = startsWith(bytes, [0xef, 0xbb, 0xbf]);
    return new TextDecoder('windows-1252').decode(bytes.subarray(hasMark ? 3 : 0));
  }
}

/** Text however it was saved (UTF-8, UTF-16 or Latin-1, with or without a mark), with every line ending in `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const container = CONTAINERS.find(({ mark }) => startsWith(bytes, mark));
  if (container) throw new ShearstripError('not-text', `The file is ${container.what}.`, container.remedy, { file });
  const decoded = decodeBytes(bytes);
  // DOS programs end a file with Ctrl-Z. Files that were joined keep a byte-order mark at each join.
  const text = (decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded).replaceAll('\ufeff', '');
  if (text.includes('\0')) {
    throw new ShearstripError('not-text', 'The file holds binary data, not text.', 'Check that it is the right file.', {
      file,
    });
  }
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}

/** The lines that are not blank, after the first `skipLines`. */
export function splitLines(text: string, file: string, skipLines = 0): TextLine[] {
  const lines: TextLine[] = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > LONGEST_LINE) {
      const problem = `The line is longer than the limit of ${LONGEST_LINE} characters.`;
      throw new ShearstripError('limit', problem, 'Check that the file is a table, one row to a line.', { file, line });
    }
    const content = text.slice(start, end);
    if (line > skipLines && /\S/.test(content)) lines.push({ line, text: content });
    if (lines.length > LIMITS.tableRows) {
      const problem = `The table has more than the limit of ${LIMITS.tableRows} rows.`;
      throw new ShearstripError('limit', problem, 'Export one line or one horizon at a time.', { file });
    }
    start = end + 1;
  }
  return lines;
}

/** A piece of a file, made short and safe to show on a terminal. */
export function quoted(text: string): string {
  const trimmed = text.trim();
  const shown = trimmed.length > 60 ? `${trimmed.slice(0, 57)}...` : trimmed;
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`;
}

/** The first few of a list, for a message. */
export function quotedList(texts: readonly string[], most = 8): string {
  const shown = texts.slice(0, most).map(quoted).join(', ');
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
}
