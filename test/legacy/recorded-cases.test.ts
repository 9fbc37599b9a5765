import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { succeed, temporaryFolder } from '../support/commands.ts';
import { copyOfCase, expectCaseOutputs, legacyCases, readRsf, shellLineOf } from '../support/legacy-cases.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { flowIn, KEY_INDEX, useLinkedPrograms } from '../support/old-programs.ts';

describeWith(['shared'], 'what the real programs made', () => {
  const bash = useLinkedPrograms();

  it.each(legacyCases())('$name through real pipes', (recorded) => {
    const folder = copyOfCase(recorded);
    expectCaseOutputs(recorded, folder, succeed(bash(folder, shellLineOf(recorded))).stderr);
  });

  it.each(legacyCases())('$name through flow, in batches of any size', async (recorded) => {
    const folder = copyOfCase(recorded);
    for (const batchCapacity of [undefined, 1, 4]) {
      await flowIn(folder, shellLineOf(recorded).replace('sftahgethw', 'sftahgethw 2>printed'), { batchCapacity });
      expectCaseOutputs(recorded, folder, recorded.stderr_lines && readFileSync(join(folder, 'printed'), 'utf8'));
    }
  });

  const captured = sharedPath('data', 'tah-stream');

  it('reproduces the captured stream byte for byte, through pipes and through flow', async () => {
    const [piped, flowed] = ['piped', 'flowed'].map((name) => join(temporaryFolder(), name));
    const line = 'sftahread input=in.rsf | sftahmakeskey pkey=cdp skey=cdpt';
    succeed(bash(captured, `${line} | cat >'${piped}'`));
    await flowIn(captured, `${line} >'${flowed}'`);
    for (const path of [piped, flowed])
      expect(readFileSync(path, 'latin1')).toBe(readFileSync(join(captured, 'stream.tah'), 'latin1'));
  });

  it('reads the captured stream', () => {
    const folder = temporaryFolder();
    const expected = JSON.parse(readFileSync(join(captured, 'expected.json'), 'utf8'));
    succeed(bash(folder, `cat '${captured}/stream.tah' | sftahwrite mode=seq output=out.rsf >/dev/null`));
    const [samples, keys] = ['out.rsf', 'out_hdr.rsf'].map((name) => readRsf(join(folder, name)));
    expect(samples).toMatchObject({ rows: expected.samples, words: { o1: '0.1', d1: '0.004' } });
    for (const [key, values] of Object.entries(expected.headers))
      expect(keys.rows.map((row) => row[KEY_INDEX[key]])).toEqual(values);
  });
});
