import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fromTyped, kindOf, toTyped } from '../../../renderer/flow/field-kinds.ts';
import { runCommand } from '../../../src-core/cli/dispatch.ts';
import { setPaths } from '../../../src-core/engine/traces/input-paths.ts';
import { writeTraces } from '../../../src-core/engine/traces/write-traces.ts';
import { temporaryFolder } from '../../support/commands.ts';
import { startService } from '../../support/service.ts';

describe('the forms of a flow', () => {
  it('have a label and a proper control for every parameter', async () => {
    const forms = await startService().call('flow:operators');
    expect(forms.map(({ name }) => name)).toEqual(expect.arrayContaining(['mute', 'nmo', 'stack', 'median', 'sort']));
    const fields = forms.flatMap(({ name, fields }) => fields.map((field) => ({ ...field, operator: name })));
    expect(fields.filter(({ schema }) => !schema.label || kindOf(schema) === 'json')).toEqual([]);
  });

  it('read lists as people type them, and keep what is not a number for the check to refuse', () => {
    expect(fromTyped('words', ' cdp,  offset ')).toEqual(['cdp', 'offset']);
    expect(fromTyped('numbers', toTyped('numbers', [0.5, -1, 2e-3]))).toEqual([0.5, -1, 0.002]);
    expect(fromTyped('numbers', '1 x')).toEqual([1, 'x']);
    expect(fromTyped('text', ' ')).toBeUndefined();
  });

  it.each([
    ['mute', {}, 'curve', 'This is needed.'],
    ['median', { keep: true, width: 4 }, 'width', 'Must be odd.'],
  ])('put an error of %s beside its field', async (operator, parameters, parameter, problem) => {
    const { error } = await startService().call('flow:review', { operator, parameters });
    expect(error).toMatchObject({ problem, place: { parameter } });
  });

  it.each([
    [
      'mute',
      {
        curve: [
          [-500, 40],
          [500, 80.5],
        ],
        taperSamples: 3,
      },
    ],
    ['median', { subtract: true, mix: [1, 2, 1], gatherKeys: ['cdp', 'fldr'] }],
    ['rotate', { angleDeg: -32 }],
    ['strip', { delayMs: 4, vsp: true, slowComponent: '11' }],
  ])('show a command line that makes the same %s step', async (operator, parameters) => {
    const folder = temporaryFolder();
    const station = (index) => ({
      headers: { cdp: 1, offset: index },
      samples: Array(4).fill(new Float32Array(50).fill(1)),
    });
    writeTraces(
      { files: setPaths(join(folder, 'IN')) },
      { traceCount: 5, sampleCount: 50, intervalS: 0.004, station },
      {},
    );

    const { commandLine } = await startService().call('flow:review', { operator, parameters });
    const words = commandLine.split(' ').map((word) => (/^(IN|OUT)$/.test(word) ? join(folder, word) : word));
    await runCommand([...words.slice(1), '--save-recipe', join(folder, 'recipe.json')]);
    expect(JSON.parse(readFileSync(join(folder, 'recipe.json'), 'utf8')).steps).toEqual([{ operator, parameters }]);
  });
});

it('reads the parameter files of a pasted pipeline, from opened folders only', async () => {
  const [folder, other] = [temporaryFolder(), temporaryFolder()];
  for (const place of [folder, other]) writeFileSync(join(place, 'mute.par'), 'xmute=0,1000 tmute=0.1,0.5\n');
  const { call } = startService(folder);
  const paste = (file) => call('flow:fromPipeline', { text: `sftahread input=a.rsf | sftahmute par=${file}`, folder });
  expect((await paste('mute.par')).steps[0].parameters.curve).toEqual([
    [0, 100],
    [1000, 500],
  ]);
  await expect(paste(join(other, 'mute.par'))).rejects.toThrow('outside the folders');
});
