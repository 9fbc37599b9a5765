// JSON.parse keeps the last of two equal keys without a word, and where it fails it says so differently in every
// version of Node. This walks the text first, to name the line and column of any fault.

import { ShearstripError } from '../model/errors.ts';
import { quoted } from './tables/text.ts';

const DEEPEST = 64;
const SPACE = /[ \t\n\r]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** What people type that JSON does not allow. */
const SLIPS: [RegExp, string][] = [
  [/^$/, 'Check that the file was saved whole.'],
  [/^[“”„‘’']/, 'Use straight double quotes; a word processor changes them.'],
  [/^(?:\/[/*]|#)/, 'Remove the comment: JSON has none.'],
  [/^[\]}]/, 'Remove the comma before it, or match the brackets.'],
  [/^\u00a0/, 'Replace the no-break space with a plain one.'],
];

class JsonChecker {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  check(): void {
    this.value(0);
    if (this.peek() !== '') throw this.expected('the end of the file');
  }

  private fault(problem: string, remedy: string, at = this.at): ShearstripError {
    let [line, lineStart] = [1, 0];
    for (let end = this.text.indexOf('\n'); end >= 0 && end < at; end = this.text.indexOf('\n', end + 1)) {
      [line, lineStart] = [line + 1, end + 1];
    }
    return new ShearstripError('bad-json', problem, remedy, { file: this.file, line, column: at - lineStart + 1 });
  }

  private expected(what: string): ShearstripError {
    const rest = this.text.slice(this.at, this.at + 20).split('\n')[0];
    const remedy = SLIPS.find(([slip]) => slip.test(rest))?.[1] ?? 'Correct the JSON there.';
    return this.fault(`Expected ${what}, but ${rest ? `found ${quoted(rest)}` : 'the file ends'}.`, remedy);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private peek(): string {
    this.skip(SPACE);
    return this.text.charAt(this.at);
  }

  private take(sign: string): boolean {
    const isThere = this.peek() === sign;
    if (isThere) this.at++;
    return isThere;
  }

  private value(depth: number): void {
    if (depth > DEEPEST) throw this.fault(`Values nest more than ${DEEPEST} deep.`, 'Check that it is the right file.');
    if (this.take('{')) this.object(depth + 1);
    else if (this.take('[')) this.list(']', () => this.value(depth + 1));
    else if (this.take('"')) this.restOfString();
    else if (!this.skip(LITERAL)) throw this.expected('a value');
  }

  private list(close: string, item: () => void): void {
    if (this.take(close)) return;
    do item();
    while (this.take(','));
    if (!this.take(close)) throw this.expected(`a comma or ${close}`);
  }

  private object(depth: number): void {
    const keys = new Set<string>();
    this.list('}', () => {
      if (!this.take('"')) throw this.expected('a name in double quotes');
      const start = this.at - 1;
      this.restOfString();
      const key = JSON.parse(this.text.slice(start, this.at)) as string;
      if (keys.has(key)) throw this.fault(`${quoted(key)} is given twice.`, 'Keep the one that is meant.', start);
      keys.add(key);
      if (!this.take(':')) throw this.expected('a colon');
      this.value(depth);
    });
  }

  private restOfString(): void {
    do this.skip(PLAIN_CHARACTERS);
    while (this.skip(ESCAPE));
    const next = this.text.charAt(this.at);
    if (next === '\\') throw this.fault('A backslash stands alone.', 'In a path, write / or \\\\ instead.');
    if (next !== '"') throw this.fault('The text in quotes is not closed.', 'Close it on the same line.');
    this.at++;
  }
}

export function parseJson(text: string, file: string): unknown {
  new JsonChecker(text, file).check();
  return JSON.parse(text);
}

/** Indented, but with each list of plain values on one line, so that a horizon takes a line to a pick. */
export function formatJson(value: unknown): string {
  const format = (item: unknown, indent: string): string => {
    if (typeof item !== 'object' || item === null) return JSON.stringify(item);
    const inner = `${indent}  `;
    if (Array.isArray(item)) {
      const parts = item.map((part) => format(part, inner));
      if (item.every((part) => typeof part !== 'object')) return `[${parts.join(', ')}]`;
      return `[\n${inner}${parts.join(`,\n${inner}`)}\n${indent}]`;
    }
    const fields = Object.entries(item).filter(([, field]) => field !== undefined);
    const parts = fields.map(([key, field]) => `${inner}${JSON.stringify(key)}: ${format(field, inner)}`);
    return parts.length === 0 ? '{}' : `{\n${parts.join(',\n')}\n${indent}}`;
  };
  return `${format(value, '')}\n`;
}
