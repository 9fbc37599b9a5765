import { mkdirSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatRecipe, readRecipeFile } from '../../src-core/engine/files/recipe-files.ts';
import { LIMITS } from '../../src-core/model/limits.ts';
import { createRecipe } from '../../src-core/model/recipe.ts';
import { temporaryFolder } from '../support/commands.ts';
import { ENCODINGS, refusalOf } from '../support/tables.ts';

const recipeIn = (folder) =>
  createRecipe(
    { files: [join(folder, 'données', 'line 1.rsf')], overrides: { headersFile: join(folder, 'h.rsf') } },
    [
      {
        operator: 'strip',
        parameters: {
          picks: [
            [1, 900.5],
            [2, 901],
          ],
          none: [],
          nothing: {},
        },
      },
    ],
    { files: ['-'], delayGraph: 'fd:9', delayTable: join(folder, 'delay.csv') },
  );

function readText(text) {
  const path = join(temporaryFolder(), 'job.json');
  writeFileSync(path, text);
  return readRecipeFile(path);
}

describe('a saved recipe', () => {
  it('follows its folder when that is moved', () => {
    const [before, after] = ['before', 'après coup'].map((name) => join(temporaryFolder(), name));
    mkdirSync(before);
    const text = formatRecipe(recipeIn(before), before);
    writeFileSync(join(before, 'job.json'), text);
    renameSync(before, after);
    expect(readRecipeFile(join(after, 'job.json'))).toEqual(recipeIn(after));
    expect(text).toContain('"files": ["données/line 1.rsf"]');
    expect(text).toMatch(/^ +\[1, 900\.5\],$/m);
  });

  it.each(Object.entries(ENCODINGS))('reads as %s', (_, encode) => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'job.json'), encode(formatRecipe(recipeIn(folder), folder)));
    expect(readRecipeFile(join(folder, 'job.json'))).toEqual(recipeIn(folder));
  });
});

describe('a faulty recipe', () => {
  const text = [
    '{',
    '"shearstripRecipe": 1,',
    '"input": {"files": ["a"]},',
    '"steps": [{"operator": "x", "parameters": {}}],',
    '"output": {"files": ["b"]}',
    '}',
  ].join('\n');

  it.each([
    ['a key given twice', ['"steps"', '"input": 1, "st\\u0065ps"'], /line 4, column 1: "input" is given twice/],
    ['a missing comma', ['1,', '1'], /line 3, column 1: Expected a comma or }/],
    ['a trailing comma', ['["a"]', '["a",]'], /line 3, column 25: .*Remove the comma/],
    ['a comment', ['"steps"', '// x\n"steps"'], /line 4, column 1: .*Remove the comment/],
    ['curly quotes', ['"b"', '“b”'], /line 5, column 22: .*straight double quotes/],
    ['a Windows path', ['"a"', '"C:\\data"'], /line 3, column 24: A backslash/],
    ['an end that is cut off', ['\n}', ''], /line 5.*the file ends.*saved whole/],
    ['deep nesting', ['{}', '['.repeat(50000)], /nest more than 64 deep/],
    ['a newer version', [': 1', ': 2, "new": 1'], /version 2.*newer Shearstrip/],
    ['other JSON', ['shearstripRecipe', 'name'], /not a recipe/],
    ['a misspelt field', ['"operator"', '"Operator"'], /steps\[0\]: A recipe has no field "Operator"/],
    ['a missing field', ['"files": ["b"]', ''], /output\.files: The field is missing/],
    ['a wrong type', ['"x"', '3'], /steps\[0\]\.operator: .*expected string, received number/],
    ['two files', ['"a"', '"a", "c"'], /input\.files: .*one file or four/],
  ])('is refused for %s', (_, [from, to], message) => {
    expect(refusalOf(() => readText(text.replace(from, to))).message).toMatch(message);
  });

  it('is refused if it is missing, a folder or too large', () => {
    const folder = temporaryFolder();
    const path = join(folder, 'job.json');
    expect(refusalOf(() => readRecipeFile(path)).message).toMatch(/job\.json: There is no such file/);
    expect(refusalOf(() => readRecipeFile(folder)).message).toMatch(/This is a folder/);
    writeFileSync(path, '');
    truncateSync(path, LIMITS.recipeBytes + 1);
    expect(refusalOf(() => readRecipeFile(path)).message).toMatch(/limit of 64 MB/);
  });
});
