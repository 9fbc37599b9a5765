import { roundHalfAway } from '../../model/rounding.ts';

/** The meaning of an expression's symbols for one type of header word. */
export interface Arithmetic {
  /** Applied to every value and every intermediate result. */
  round: (value: number) => number;
  operators: Record<string, (a: number, b: number) => number>;
  functions: Record<string, (value: number) => number>;
}

/** The continued fraction, which is far more exact than a 32-bit float from 2 up. */
function erfcOfLarge(x: number): number {
  let tail = x;
  for (let k = 80; k >= 1; k--) tail = x + k / 2 / tail;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * tail);
}

function erf(x: number): number {
  if (Math.abs(x) >= 2) return Math.sign(x) * (1 - erfcOfLarge(Math.abs(x)));
  let term = x;
  let sum = x;
  for (let k = 1; k < 40; k++) {
    term *= (2 * x * x) / (2 * k + 1);
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

const operators: Arithmetic['operators'] = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => (Number.isNaN(a) ? NaN : a ** b),
};

const { abs, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp, log, sqrt } = Math;

/** The sign of 0 is 1, as in Madagascar. */
const sign = (value: number): number => (value === 0 ? 1 : Math.sign(value));

/** Exact, with division towards zero. A division by zero, or a value too large to be exact, spoils the result. */
export const INTEGER_ARITHMETIC: Arithmetic = {
  round: (value) => (Math.abs(value) <= Number.MAX_SAFE_INTEGER ? Math.trunc(value) + 0 : NaN),
  operators,
  functions: { abs, sign },
};

export const FLOAT_ARITHMETIC: Arithmetic = {
  round: Math.fround,
  operators,
  functions: {
    ...{ abs, sign, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp, log, sqrt, erf },
    erfc: (x) => (x >= 2 ? erfcOfLarge(x) : 1 - erf(x)),
    int: Math.trunc,
    round: roundHalfAway,
  },
};
