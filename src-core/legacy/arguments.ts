import { parseDecimal } from '../model/decimal.ts';
import { usageError } from '../model/errors.ts';
import { splitAssignment, wordsOf } from '../model/key-value-words.ts';
import { LIMITS } from '../model/limits.ts';
import { warning, type Notify } from '../model/notice.ts';
import { nearestName } from '../model/wording.ts';

/** What reading an old command line needs from outside. */
export interface ArgumentHost {
  readFile(path: string): Uint8Array;
  notify: Notify;
}

type Assignment = [name: string, value: string];

/** Mends lists that were typed with spaces at their commas. Any other stray word would change a result unseen. */
function toAssignments(words: Iterable<string>, file?: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (const word of words) {
    const assignment = splitAssignment(word);
    const previous = assignments.at(-1);
    if (assignment) assignments.push(assignment);
    else if (previous && (previous[1].endsWith(',') || word.startsWith(','))) previous[1] += word;
    else if (word !== '') {
      throw usageError(
        `"${word.slice(0, 60)}"${file ? ` in ${file}` : ''} is not of the form name=value.`,
        'Separate the items of a list with commas, and put quotes around a value that has spaces.',
      );
    }
  }
  return assignments;
}

function readParameterFile(path: string, host: ArgumentHost): Assignment[] {
  const bytes = host.readFile(path);
  if (bytes.length > LIMITS.fileHeaderBytes) {
    throw usageError(`${path} is too large to be a parameter file.`, 'Name a text file of name=value words.', 'par');
  }
  const text = new TextDecoder().decode(bytes).replace(/\\\r?\n/g, ' ');
  const assignments = toAssignments(wordsOf(text, { comments: true }), path);
  if (assignments.some(([name]) => name === 'par')) {
    throw usageError(`${path} names another parameter file.`, 'Give each par= on the command line.', 'par');
  }
  return assignments;
}

const withoutQuotes = (value: string): string => /^"([^"]*)"$/.exec(value)?.[1] ?? value;

/** The `name=value` words of one old command, in which the last repeat wins. */
export class Arguments {
  private readonly values = new Map<string, string>();

  /** Madagascar reads a `par=` file where it is named; Seismic Unix reads it before the whole command line. */
  constructor(words: readonly string[], suite: 'Madagascar' | 'Seismic Unix', host: ArgumentHost) {
    const typed = toAssignments(words);
    if (suite === 'Seismic Unix') typed.sort(([a], [b]) => Number(b === 'par') - Number(a === 'par'));
    for (const [typedName, typedValue] of typed) {
      const assignments = typedName === 'par' ? readParameterFile(typedValue, host) : [[typedName, typedValue]];
      for (const [name, value] of assignments) this.values.set(name, withoutQuotes(value).trim());
    }
  }

  warnOfUnknown(known: readonly string[], notify: Notify): void {
    for (const name of this.values.keys()) {
      if (known.includes(name)) continue;
      const message = `There is no parameter "${name.slice(0, 60)}", so it is ignored.`;
      notify(warning('unknown-parameter', `${message} Did you mean "${nearestName(name, known) ?? 'par'}"?`));
    }
  }

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  /** An empty value, such as an unset shell variable leaves, counts as none. */
  text(name: string): string | undefined {
    const value = this.values.get(name);
    return value === '' ? undefined : value;
  }

  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw usageError('This parameter is required.', `Add ${name}= to the command.`, name);
    return value;
  }

  isYes(name: string): boolean {
    return /^[yY1]/.test(this.text(name) ?? '');
  }

  number(name: string, least = -Infinity): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = toNumber(text, name);
    if (value < least) throw usageError(`${text} is too small.`, `Give ${least} or more.`, name);
    return value;
  }

  integer(name: string, least?: number): number | undefined {
    const value = this.number(name, least);
    if (value === undefined || Number.isSafeInteger(value)) return value;
    throw usageError(`${value} is not a whole number of usable size.`, 'Give a whole number.', name);
  }

  /** A required list. */
  list(name: string): string[] {
    const items = this.required(name).split(',', LIMITS.tableRows + 1);
    if (items.length > LIMITS.tableRows) throw usageError('The list is too long.', 'Give fewer items.', name);
    const trimmed = items.map((item) => item.trim());
    if (trimmed.includes('')) throw usageError('The list has an empty item.', 'Remove the spare comma.', name);
    return trimmed;
  }

  numbers(name: string): number[] {
    return this.list(name).map((item) => toNumber(item, name));
  }
}

export function toNumber(text: string, parameter: string): number {
  const value = parseDecimal(text);
  if (value !== undefined && Number.isFinite(Math.fround(value))) return value;
  throw usageError(
    `"${text.slice(0, 60)}" is not a number that fits in 32 bits.`,
    'Write each number out, as in 0.25 or 1e3.',
    parameter,
  );
}
