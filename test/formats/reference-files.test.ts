import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInput } from '../../src-core/engine/traces/describe-input.ts';
import { runRecipe } from '../../src-core/engine/executor/run-recipe.ts';
import { createRecipe } from '../../src-core/model/recipe.ts';
import { temporaryFolder } from '../support/commands.ts';
import { largestDifference, ricker, segyBytes, writeSet } from '../support/hand-made-files.ts';
import { readStations, runSteps } from '../support/jobs.ts';
import { describeWith, segyioPython, sharedPath } from '../support/needs.ts';

const expectedIn = (folder) => JSON.parse(readFileSync(sharedPath('data', folder, 'expected.json'), 'utf8')).files;

function expectSums(found, { sum, sum_abs: sumAbs }) {
  expect(Math.abs(found.sum - sum)).toBeLessThanOrEqual(1e-6 * sumAbs);
  expect(Math.abs(found.sumAbs - sumAbs)).toBeLessThanOrEqual(1e-6 * sumAbs);
}

describeWith(['shared'], 'files that other programs wrote', () => {
  const traceFiles = ['public-traces', 'odd-traces', 'sis/variants'].flatMap((folder) =>
    expectedIn(folder).map((expected) => [expected.file, sharedPath('data', folder, expected.file), expected]),
  );

  it.each(traceFiles)('%s reads as recorded', (_, path, expected) => {
    const found = describeInput({ files: [path] }, { stats: true });
    expect(found).toMatchObject({
      format: expected.kind ?? 'sis',
      traces: expected.traces,
      samples: expected.samples,
      intervalMs: expected.dt_us / 1000,
      startMs: expected.first_sample_ms,
    });
    expectSums(found, expected);
    const renamed = ({ time_scalar: tscalar, ...words }) => (tscalar === undefined ? words : { ...words, tscalar });
    expect(found.firstTraceHeader).toMatchObject(renamed(expected.first_trace_header));
    expect(found.lastTraceHeader).toMatchObject(renamed(expected.last_trace_header));
    if (!expected.peak) return;
    expect(found.byteOrder).toBe(expected.byte_order);
    const { trace, sample, value } = expected.peak;
    expect(readStations({ files: [path] })[trace][0][sample]).toBe(Math.fround(value));
  });

  it.each(traceFiles)('%s survives being written in each format', async (_, path, expected) => {
    const folder = temporaryFolder();
    for (const format of ['segy', 'su', 'sis']) {
      const files = [join(folder, format)];
      const result = await runRecipe(createRecipe({ files: [path] }, [], { files, format })).catch((error) => error);
      // SIS keeps most header words in 16 bits, and says so instead of wrapping.
      if (format === 'sis' && result.code === 'header-overflow') continue;
      const found = describeInput({ files }, { stats: true });
      expect(found).toMatchObject({
        format,
        traces: expected.traces,
        intervalMs: expected.dt_us / 1000,
        startMs: expected.first_sample_ms,
      });
      expectSums(found, expected);
    }
  });

  it.each([
    'small.sgy',
    'Format5lsb.sgy',
    'Format6msb.sgy',
    'multi-text.sgy',
    'stanzas-unknown-count.sgy',
    'rotated-small-rev2.sgy',
    '00001034.sgy_first_trace',
    'sun4-stly.segy',
  ])('%s is copied byte for byte', async (name) => {
    const [from, to] = [sharedPath('data/public-traces', name), join(temporaryFolder(), 'copy')];
    await runRecipe(createRecipe({ files: [from] }, [], { files: [to] }));
    expect(readFileSync(to).equals(readFileSync(from))).toBe(true);
  });

  it.each(Object.entries(expectedIn('sis')))('%s reads as FreeDDS wrote it', (name, expected) => {
    const input = { files: [sharedPath('data/sis', name)] };
    const found = describeInput(input, { stats: true });
    expect(found).toMatchObject({
      byteOrder: expected.byte_order,
      samples: expected.ns,
      traces: expected.traces,
      text: expected.history,
      fileHeader: expected.line_header,
      deadTraces: expected.dead_traces.length,
    });
    expect(found.intervalMs).toBeCloseTo(1000 * expected.dt, 9);
    expect(found.startMs).toBeCloseTo(1000 * expected.t0, 9);
    for (const [word, values] of Object.entries(expected.nonzero_trace_headers)) {
      expect([found.firstTraceHeader[word], found.lastTraceHeader[word]]).toEqual([values[0], values.at(-1)]);
    }
    const digest = createHash('sha256')
      .update(Float32Array.from(readStations(input).flat(2)))
      .digest('hex');
    expect(digest).toBe(expected.sha256_of_samples_as_little_endian_float32);
  });

  it('warns when the binary header and the traces disagree on the interval', () => {
    const notices = [];
    describeInput(
      { files: [sharedPath('data/public-traces/interval-neg-bin-pos-trace.sgy')] },
      { notify: (notice) => notices.push(notice) },
    );
    expect(notices.map(({ code }) => code)).toEqual(['interval-conflict']);
  });
});

const READ_WITH_SEGYIO = `
import json, sys, segyio
def read(path, kind, endian):
    opener = segyio.su.open if kind == 'su' else segyio.open
    with opener(path, ignore_geometry=True, endian=endian) as f:
        return {'samples': f.trace.raw[:].tolist(), 'cdp': f.attributes(21)[:].tolist(), 'static': f.attributes(233)[:].tolist(), 'dt': f.header[0][117]}
print(json.dumps([read(*job) for job in json.loads(sys.argv[1])]))`;

describeWith(['segyio'], 'segyio', () => {
  it('reads our SEG-Y and SU output', async () => {
    const folder = temporaryFolder();
    writeSet(join(folder, 'in'), () => [{ samples: ricker(113) }, { samples: ricker(153) }], segyBytes);
    const outputs = [
      { format: 'segy', sampleType: 'ibm32', byteOrder: 'big' },
      { format: 'segy', sampleType: 'ieee32', byteOrder: 'little' },
      { format: 'su', byteOrder: 'big' },
      { format: 'su', byteOrder: 'little' },
    ];
    for (const [index, output] of outputs.entries()) {
      await runSteps(folder, 'in', `out${index}`, [{ strip: { delayMs: 13, staticWord: 'TVPT20' } }], { output });
    }
    const jobs = outputs.map(({ format, byteOrder }, index) => [join(folder, `out${index}.22`), format, byteOrder]);
    const { stdout, stderr } = spawnSync(segyioPython(), ['-c', READ_WITH_SEGYIO, JSON.stringify(jobs)], {
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    for (const file of JSON.parse(stdout)) {
      expect(file).toMatchObject({ cdp: [101, 102], dt: 2000 });
      expect(largestDifference(file.samples.flat(), [...ricker(100), ...ricker(140)])).toBeLessThan(1e-3);
    }
    expect(JSON.parse(stdout)[0].static).toEqual([13000, 13000]);
  });
});
