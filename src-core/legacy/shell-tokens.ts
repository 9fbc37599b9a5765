import { ShearstripError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';

export interface Token {
  kind: 'word' | 'pipe' | 'redirection' | 'end-of-line';
  /** A word without its quotes, or the operator as typed. */
  text: string;
  line: number;
  column: number;
}

export function pipelineError(problem: string, remedy: string, { line, column }: Partial<Token> = {}): ShearstripError {
  return new ShearstripError('usage', problem, remedy, { line, column });
}

/** Text copied from a page often has blanks after the backslash. */
const CONTINUATION = /\\[ \t]*\n|\\[ \t]*$/y;
const BLANK = /[^\S\n]+|#[^\n]*/y;
const REDIRECTION = /\d?>&\d|&>|>&|\d?>>?\|?|0?<+/y;
const PIPE = /\|(?![|&])/y;
const END_OF_LINE = /[\n;]/y;
const PLAIN = /[^\s|&;<>()'"\\$`]+/y;
const DOUBLE_QUOTED = /[^"\\$`]+|\\(?![\n"\\$`])/y;

/** Splits text as a POSIX shell would, but expands and runs nothing: what would need a shell is refused. */
class Scanner {
  private at = 0;
  private line = 1;
  private lineStart = 0;

  constructor(private readonly text: string) {}

  next(): Token | undefined {
    while (this.take(BLANK) ?? this.take(CONTINUATION));
    if (this.at >= this.text.length) return undefined;
    const place = this.place();
    const operators = [
      ['redirection', REDIRECTION],
      ['pipe', PIPE],
      ['end-of-line', END_OF_LINE],
    ] as const;
    for (const [kind, pattern] of operators) {
      const text = this.take(pattern);
      if (text !== undefined) return { kind, text, ...place };
    }
    return { kind: 'word', text: this.word(), ...place };
  }

  private word(): string {
    const start = this.at;
    let word = '';
    for (;;) {
      const character = this.text.charAt(this.at);
      if (character === "'") word += this.singleQuoted();
      else if (character === '"') word += this.doubleQuoted();
      else if (character === '\\') word += this.take(CONTINUATION) === undefined ? this.advance(2).slice(1) : '';
      else if (character === '' || (this.at > start && /[\s|;<>&]/.test(character))) return word;
      else word += this.take(PLAIN) ?? this.refuse();
    }
  }

  private singleQuoted(): string {
    const end = this.text.indexOf("'", this.at + 1);
    if (end < 0) throw pipelineError('This quote is never closed.', "Add the closing '.", this.place());
    return this.advance(end + 1 - this.at).slice(1, -1);
  }

  private doubleQuoted(): string {
    const opening = this.place();
    this.advance(1);
    let word = '';
    while (this.text[this.at] !== '"') {
      if (this.at >= this.text.length)
        throw pipelineError('This quote is never closed.', 'Add the closing ".', opening);
      const plain = this.take(DOUBLE_QUOTED);
      if (plain !== undefined) word += plain;
      else if (this.text[this.at] === '\\') word += this.advance(2).slice(1).replace('\n', '');
      else this.refuse();
    }
    this.advance(1);
    return word;
  }

  private refuse(): never {
    const character = this.text[this.at];
    const remedy = '$`'.includes(character)
      ? 'Write the value itself, or let your shell put it in by giving the pipeline in double quotes.'
      : 'Put it in quotes if it is part of a value; only | < and > join commands here.';
    throw pipelineError(`"${character}" needs a shell, and none is used.`, remedy, this.place());
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    return match ? this.advance(match[0].length) : undefined;
  }

  private advance(length: number): string {
    const taken = this.text.slice(this.at, this.at + length);
    for (let index = taken.indexOf('\n'); index >= 0; index = taken.indexOf('\n', index + 1)) {
      this.line++;
      this.lineStart = this.at + index + 1;
    }
    this.at += taken.length;
    return taken;
  }

  private place() {
    return { line: this.line, column: this.at - this.lineStart + 1 };
  }
}

export function tokenize(text: string): Token[] {
  if (text.length > LIMITS.pipelineCharacters) {
    throw pipelineError('The text is too long to be a pipeline.', 'Move long lists to a par= file.');
  }
  const scanner = new Scanner(text.replace(/\r\n?/g, '\n'));
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) tokens.push(token);
  return tokens;
}
