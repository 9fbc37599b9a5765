export const TEXT_HEADER_BYTES = 3200;
const CARD_COLUMNS = 80;

/** Runs of EBCDIC (code page 037): the first code, and the characters from there on. */
const EBCDIC_RUNS: [number, string][] = [
  [0x40, ' '],
  [0x4b, '.<(+|&'],
  [0x5a, '!$*);'],
  [0x60, '-/'],
  [0x6b, ',%_>?'],
  [0x79, '`:#@\'="'],
  [0x81, 'abcdefghi'],
  [0x91, 'jklmnopqr'],
  [0xa1, '~stuvwxyz'],
  [0xb0, '^'],
  [0xba, '[]'],
  [0xc0, '{ABCDEFGHI'],
  [0xd0, '}JKLMNOPQR'],
  [0xe0, '\\'],
  [0xe2, 'STUVWXYZ'],
  [0xf0, '0123456789'],
];
const EBCDIC_CHARACTERS = new Map(
  EBCDIC_RUNS.flatMap(([first, run]) => Array.from(run, (character, index) => [first + index, character] as const)),
);
const EBCDIC_CODES = new Map([...EBCDIC_CHARACTERS].map(([code, character]) => [character, code]));

const fromEbcdic = (code: number) => EBCDIC_CHARACTERS.get(code) ?? '\0';
const fromAscii = (code: number) => (code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : '\0');
const countPlainCharacters = (text: string) => text.replace(/[^A-Za-z0-9 ]/g, '').length;

/** Whichever of the two encodings reads as more letters, digits and spaces. Other bytes become NUL. */
function decode(bytes: Uint8Array): string {
  const [ebcdic, ascii] = [fromEbcdic, fromAscii].map((convert) => Array.from(bytes, convert).join(''));
  return countPlainCharacters(ascii) > countPlainCharacters(ebcdic) ? ascii : ebcdic;
}

/** Text, padded with spaces or with NUL bytes, as opposed to samples. */
export function looksLikeText(bytes: Uint8Array): boolean {
  const used = bytes.filter((code) => code !== 0);
  return used.length > 0 && decode(used).replaceAll('\0', '').length >= 0.9 * used.length;
}

export function decodeCards(bytes: Uint8Array): string[] {
  const text = decode(bytes).replaceAll('\0', ' ');
  return Array.from({ length: Math.ceil(text.length / CARD_COLUMNS) }, (_, card) =>
    text.slice(card * CARD_COLUMNS, (card + 1) * CARD_COLUMNS).trimEnd(),
  );
}

export function hasEndTextStanza(bytes: Uint8Array): boolean {
  return /\(\(SEG:ENDTEXT\)\)/i.test(decode(bytes).replace(/[\0 ]/g, ''));
}

/** Forty EBCDIC cards: the lines, wrapped and as many as fit, then the two closing cards that the standard asks for. */
export function encodeTextHeader(lines: readonly string[], revision: 1 | 2): Uint8Array {
  const wrapped = lines.flatMap((line) => line.match(/.{1,76}/gs) ?? []);
  const closing = [revision === 2 ? 'SEG-Y_REV2.0' : 'SEG Y REV1', 'END TEXTUAL HEADER'];
  const cards = [...Array.from({ length: 38 }, (_, index) => wrapped.at(index) ?? ''), ...closing];
  const text = cards.map((card, index) => `C${String(index + 1).padStart(2)} ${card}`.padEnd(CARD_COLUMNS)).join('');
  const questionMark = 0x6f;
  return Uint8Array.from(text.split(''), (character) => EBCDIC_CODES.get(character) ?? questionMark);
}
