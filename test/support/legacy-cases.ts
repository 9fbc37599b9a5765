// Runs the recorded cases of the real programs, and reads RSF and SU by code that shares nothing with the product.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { temporaryFolder } from './commands.ts';
import { sharedPath } from './needs.ts';
import { largestDifference } from './old-arithmetic.ts';

export const wordsOfRsf = (text) =>
  Object.fromEntries(
    [...text.matchAll(/(\w+)=(?:"([^"]*)"|(\S*))/g)].map(([, name, quoted, bare]) => [name, quoted ?? bare]),
  );

/** Native four-byte numbers only. */
export function readRsf(path) {
  const words = wordsOfRsf(readFileSync(path, 'utf8'));
  const { buffer } = new Uint8Array(readFileSync(resolve(dirname(path), words.in)));
  const values = words.data_format === 'native_int' ? new Int32Array(buffer) : new Float32Array(buffer);
  const length = Number(words.n1);
  const rows = Array.from({ length: values.length / length }, (_, row) => [
    ...values.subarray(row * length, (row + 1) * length),
  ]);
  return { words, values, rows };
}

export function readSu(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = bytes.length % (240 + 4 * view.getUint16(114, true)) === 0;
  const count = view.getUint16(114, little);
  return Array.from({ length: bytes.length / (240 + 4 * count) }, (_, trace) => {
    const start = trace * (240 + 4 * count);
    const samples = Float32Array.from({ length: count }, (_, i) => view.getFloat32(start + 240 + 4 * i, little));
    return { header: Buffer.from(bytes.subarray(start, start + 240)).toString('hex'), samples };
  });
}

export function legacyCases() {
  return readdirSync(sharedPath('data', 'legacy-cases')).map((name) => ({
    name,
    ...JSON.parse(readFileSync(sharedPath('data', 'legacy-cases', name, 'case.json'), 'utf8')),
  }));
}

export function copyOfCase({ name }) {
  const folder = temporaryFolder();
  cpSync(sharedPath('data', 'legacy-cases', name), folder, { recursive: true });
  return folder;
}

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** The case as one line of shell, which leaves any standard output in `stdout.su`. */
export function shellLineOf({ steps, stdin, stdout }) {
  const commands = steps.map(({ program, argv }) => [program, ...argv.map(quote)].join(' '));
  if (stdin) commands[0] += ` <${stdin}`;
  return `${commands.join(' | ')} >${stdout ? 'stdout.su' : '/dev/null'}`;
}

const peakOf = (values) => values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

function shapeOf({ words }) {
  const axes = Object.entries(words).filter(([name]) => /^(n|o|d|label)\d$/.test(name));
  const numbers = axes.map(([name, text]) => [name, name.startsWith('label') ? text : Number(text)]);
  return { ...Object.fromEntries(numbers), format: words.data_format };
}

export function expectCaseOutputs({ outputs, stdout, tolerance, stderr_lines: stderrLines }, folder, stderr) {
  for (const [name, twin] of Object.entries(outputs)) {
    const [actual, expected] = [name, twin].map((path) => readRsf(join(folder, path)));
    const allowed = expected.words.label1 === 'none' ? 0 : tolerance * peakOf(expected.values);
    expect(shapeOf(actual)).toEqual(shapeOf(expected));
    expect(largestDifference(actual.values, expected.values)).toBeLessThanOrEqual(allowed);
  }
  if (stdout) {
    const [actual, expected] = ['stdout.su', stdout].map((path) => readSu(readFileSync(join(folder, path))));
    const [actualSamples, expectedSamples] = [actual, expected].map((traces) =>
      traces.flatMap(({ samples }) => [...samples]),
    );
    expect(actual.map(({ header }) => header)).toEqual(expected.map(({ header }) => header));
    expect(largestDifference(actualSamples, expectedSamples)).toBeLessThanOrEqual(tolerance * peakOf(expectedSamples));
  }
  if (stderrLines) expect(stderr).toContain(readFileSync(join(folder, stderrLines), 'utf8'));
}
