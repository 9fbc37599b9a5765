import * as z from 'zod';
import { ShearstripError } from '../../model/errors.ts';
import { findWord, type RecordLayout } from '../../model/record-layout.ts';
import { parseHeaderExpression } from './header-expression.ts';
import { mapTraces, type StationEdit } from '../map-traces.ts';
import { about, defineOperator } from '../operator.ts';
import { setHeaderOrExplain } from './set-header.ts';

function assignment(layout: RecordLayout, component: number, target: string, expression: string): StationEdit {
  const word = findWord(layout, target, 'word');
  const { names, evaluate } = parseHeaderExpression(expression, word.type === 'float32' ? 'float' : 'integer');
  const operands = names.map((name) => findWord(layout, name, 'expression'));
  const values = new Float64Array(names.length);
  return (batch, trace) => {
    operands.forEach((operand, index) => (values[index] = batch.blocks[component].header(trace, operand)));
    const result = evaluate(values);
    if (Number.isFinite(result)) return setHeaderOrExplain(batch, component, trace, word, result);
    const given = names.map((name, index) => ` ${name}=${values[index]}`).join('');
    throw new ShearstripError(
      'no-value',
      `${expression} has no value${given && ` with${given}`}.`,
      'Look for a division by zero, an overflow, or a function outside its range.',
      { trace: batch.first + trace + 1 },
    );
  };
}

export const headerMath = defineOperator({
  name: 'header-math',
  summary: 'Set a header word from an expression of the others',
  description:
    'Names are header words, as stored: no scalar is applied. Tightest first, the operators are ^, %, * and /, a ' +
    'leading minus, + and -; each groups from the left.\n\n' +
    'The arithmetic is that of the word being set. For an integer word it is exact, division drops the fraction, and ' +
    'the functions are abs and sign. A float word adds sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh ' +
    'exp log sqrt erf erfc int round.',
  examples: [
    {
      command: "shearstrip header-math line -o renumbered --word fldr --expression '(cdp-1)/10+1'",
      explanation: 'Puts every ten CDPs in one record.',
    },
  ],
  components: 'any',
  reach: 'trace',
  wordsRead: [],
  wordsWritten: [],
  parameters: z.strictObject({
    word: z.string().meta(about({ label: 'Write to', description: 'the header word to set', widget: 'header-word' })),
    expression: z.string().meta(about({ label: 'Expression', description: 'for instance abs(gx-sx)' })),
  }),
  prepare({ word, expression }, input) {
    const edits = input.info.components.map(({ layout }, component) => assignment(layout, component, word, expression));
    return mapTraces(input, {
      editHeaders(batch, trace) {
        for (const edit of edits) edit(batch, trace);
      },
    });
  },
});
