import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tokenize } from '../../src-core/legacy/shell-tokens.ts';

const texts = (text) => tokenize(text).map((token) => token.text);

describe('splitting a pasted pipeline', () => {
  it('gives the words that a real shell gives', () => {
    const line = String.raw`a sort="xline:600,601 offset" 'x | y' b\ c "q\"r\\s\t" '' a#b d\
e "f\
g" output='abs(gx-sx)' it\'s # a comment`;
    const fromShell = execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
    expect(texts(line)).toEqual(fromShell.split('\0').slice(0, -1));
  });

  it('finds operators that have no spaces around them', () => {
    expect(texts('<in.su a x=1|b n2=2>out 2>&1 2>log')).toEqual([
      '<',
      'in.su',
      'a',
      'x=1',
      '|',
      'b',
      'n2=2',
      '>',
      'out',
      '2>&1',
      '2>',
      'log',
    ]);
  });

  it('takes a continuation with blanks after it, Windows line ends and non-breaking spaces', () => {
    expect(texts('a \\  \r\n\u00a0b=1 \\\r\n| c')).toEqual(['a', 'b=1', '|', 'c']);
  });

  it.each([
    ['a x=$HOME', /line 1, column 5: "\$" needs a shell/],
    ['a\\\n x="`id`"', /line 2, column 5: "`" needs a shell/],
    ['a && b', /"&" needs a shell/],
    ['a || b', /"\|" needs a shell/],
    ['a output=abs(gx)', /"\(" needs a shell/],
    ["a 'open", /column 3: This quote is never closed/],
    ['a "open', /column 3: This quote is never closed/],
  ])('refuses %j', (text, message) => {
    expect(() => tokenize(text)).toThrow(message);
  });

  it('gives back any words that were quoted', () => {
    const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
    fc.assert(
      fc.property(fc.array(fc.string()), (words) => {
        expect(texts(words.map(quote).join(' '))).toEqual(words);
      }),
      { seed: 4 },
    );
  });
});
