import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createRecipe } from '../../src-core/model/recipe.ts';
import { shearstrip, temporaryFolder } from '../support/commands.ts';
import { suBytes } from '../support/hand-made-files.ts';

it('blames the recipe, not the command line, for an unknown header word', () => {
  const cwd = temporaryFolder();
  const steps = [{ operator: 'select', parameters: { recordKey: 'cpd' } }];
  writeFileSync(join(cwd, 'in'), suBytes([{ samples: [1, 2] }]));
  writeFileSync(join(cwd, 'job.json'), JSON.stringify(createRecipe({ files: ['in'] }, steps, { files: ['out'] })));
  expect(shearstrip(['run', 'job.json'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/job\.json, record key: .*no word "cpd"/),
  });
});
