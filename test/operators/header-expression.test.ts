import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { parseHeaderExpression } from '../../src-core/operators/processing/header-expression.ts';

function evaluate(text, type, header = {}) {
  const expression = parseHeaderExpression(text, type);
  return expression.evaluate(Float64Array.from(expression.names, (name) => header[name]));
}

describe('header expressions', () => {
  it.each([
    ['2^3^2', 64],
    ['2*7%4', 6],
    ['-2^2', -4],
    ['10-3-2', 5],
    ['-7/2', -3],
    ['(0-7)/2*2', -6],
    ['(0-7)%4', -3],
    ['2*(-3)', -6],
    ['sign(0) + 10*sign(sx)', -9],
    ['abs(gx-sx)/25', 5],
    ['(2000000000+2000000000)/4', 1e9],
  ])('with integers, %s is %d', (text, value) => {
    expect(evaluate(text, 'integer', { sx: -30, gx: 110 })).toBe(value);
  });

  it.each([
    ['7/2', 3.5],
    ['16777216+1', 16777216],
    ['round(-2.5)+int(-2.5)', -5],
    ['sqrt(1.6e1)+log(exp(.5))', 4.5],
    ['erf(0.5)', 0.5204998778],
    ['erf(-2.5)', -0.999593048],
    ['erfc(1.9)', 0.0072095708],
    ['erfc(4)', 1.54172579e-8],
  ])('with floats, %s is %d', (text, value) => {
    expect(evaluate(text, 'float') / value).toBeCloseTo(1, 6);
  });

  it.each(['1/0', '5%0', 'sign(1/0)', '(1/0)^0', '9^99-9^99'])('gives no integer for %s', (text) => {
    expect(evaluate(text, 'integer')).toBeNaN();
  });

  it.each([
    ['2*-3', /after "2\*".*2\*\(-3\)/],
    ['1.5*cdp', /not a whole number/],
    ['sqrt(cdp)', /only abs and sign/],
    ['constructor(1)', /no function/],
    ['(cdp', /Expected "\)"/],
    ['cdp 2', /Expected an operator/],
    ['', /at the start/],
    [`${'('.repeat(200)}1${')'.repeat(200)}`, /nested too deeply/],
  ])('refuses %s', (text, message) => {
    expect(() => parseHeaderExpression(text, 'integer')).toThrow(message);
  });

  it('meets any text with a number or an explanation', () => {
    const piece = fc.constantFrom(...'+-*/%^().e 019_$', 'cdp', 'abs(', 'erfc(', 'toString');
    fc.assert(
      fc.property(fc.array(piece), fc.constantFrom('integer', 'float'), (pieces, type) => {
        try {
          expect(evaluate(pieces.join(''), type)).toBeTypeOf('number');
        } catch (error) {
          expect(error).toBeInstanceOf(ShearstripError);
        }
      }),
      { seed: 4, numRuns: 3000 },
    );
  });
});
