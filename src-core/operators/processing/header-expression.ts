import { usageError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { nearestName } from '../../model/wording.ts';
import { FLOAT_ARITHMETIC, INTEGER_ARITHMETIC, type Arithmetic } from './header-arithmetic.ts';

/** Takes the values of `names`, in that order. */
type Evaluate = (values: Float64Array) => number;

export interface HeaderExpression {
  names: string[];
  evaluate: Evaluate;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\S/gi;
/** Loosest first. Each groups from the left, and a leading minus binds between the first two. */
const LEVELS = [['+', '-'], ['*', '/'], ['%'], ['^']];
const MOST_CHARACTERS = 10_000;

class Parser {
  readonly names: string[] = [];
  private readonly tokens: string[];
  private next = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly arithmetic: Arithmetic,
  ) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): Evaluate {
    const evaluate = this.chain(0);
    if (this.next < this.tokens.length) this.fail('an operator');
    return evaluate;
  }

  private chain(level: number): Evaluate {
    if (level === LEVELS.length) return this.operand();
    const part = () => (level === 0 ? this.signed() : this.chain(level + 1));
    const first = part();
    const rest: [(a: number, b: number) => number, Evaluate][] = [];
    while (LEVELS[level].includes(this.tokens[this.next])) {
      const operate = this.arithmetic.operators[this.tokens[this.next++]];
      rest.push([operate, part()]);
    }
    if (rest.length === 0) return first;
    const { round } = this.arithmetic;
    return (values) => rest.reduce((left, [operate, right]) => round(operate(left, right(values))), first(values));
  }

  private signed(): Evaluate {
    const isNegative = !this.accept('+') && this.accept('-');
    const term = this.chain(1);
    return isNegative ? (values) => 0 - term(values) : term;
  }

  private operand(): Evaluate {
    const token = this.tokens.at(this.next) ?? '';
    if (token === '(') return this.bracketed();
    if (!/^(\w|\.\d)/.test(token)) this.fail('a number, a name or "("');
    this.next++;
    if (/^[\d.]/.test(token)) return this.literal(token);
    if (this.tokens[this.next] === '(') return this.call(token);
    const index = this.names.includes(token) ? this.names.indexOf(token) : this.names.push(token) - 1;
    return (values) => this.arithmetic.round(values[index]);
  }

  private literal(token: string): Evaluate {
    if (this.arithmetic === INTEGER_ARITHMETIC && !/^\d+$/.test(token)) {
      const remedy = 'The result is an integer word, so use whole numbers: x*3/2 for x*1.5.';
      throw usageError(`${token} is not a whole number.`, remedy, 'expression');
    }
    const value = this.arithmetic.round(Number(token));
    return () => value;
  }

  private call(name: string): Evaluate {
    const { functions, round } = this.arithmetic;
    if (!Object.hasOwn(functions, name)) {
      const remedy = Object.hasOwn(FLOAT_ARITHMETIC.functions, name)
        ? 'Integer words have only abs and sign.'
        : `Did you mean ${nearestName(name, Object.keys(functions)) ?? 'abs'}?`;
      throw usageError(`There is no function "${name}" for this word.`, remedy, 'expression');
    }
    const argument = this.bracketed();
    return (values) => round(functions[name](argument(values)));
  }

  private bracketed(): Evaluate {
    if (++this.depth > LIMITS.expressionDepth) {
      throw usageError('The brackets are nested too deeply.', 'Split the work into two steps.', 'expression');
    }
    this.next++;
    const inner = this.chain(0);
    if (!this.accept(')')) this.fail('")"');
    this.depth--;
    return inner;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.next] !== token) return false;
    this.next++;
    return true;
  }

  private fail(wanted: string): never {
    const found = this.tokens.at(this.next);
    const after = this.next === 0 ? 'at the start' : `after "${this.tokens.slice(0, this.next).slice(-8).join('')}"`;
    throw usageError(
      `Expected ${wanted} ${after}, but ${found === undefined ? 'the expression ends' : `found "${found}"`}.`,
      found === '-' ? 'Put a negative value in brackets: 2*(-3).' : 'Correct the expression.',
      'expression',
    );
  }
}

export function parseHeaderExpression(text: string, type: 'integer' | 'float'): HeaderExpression {
  if (text.length > MOST_CHARACTERS) throw usageError('It is too long.', 'Split it into two steps.', 'expression');
  const parser = new Parser(text, type === 'integer' ? INTEGER_ARITHMETIC : FLOAT_ARITHMETIC);
  return { evaluate: parser.whole(), names: parser.names };
}
