// Inputs for the old programs, written by code that shares nothing with the product, and two ways to run them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { argumentHost } from '../../src-core/engine/old-programs/argument-files.ts';
import { runOldPipeline } from '../../src-core/engine/old-programs/run-old-pipeline.ts';
import { parsePipeline } from '../../src-core/legacy/parse-pipeline.ts';
import { shearstrip, succeed } from './commands.ts';

export const KEY_INDEX = {
  tracl: 0,
  fldr: 2,
  cdp: 5,
  cdpt: 6,
  trid: 7,
  nhs: 9,
  offset: 11,
  ns: 38,
  dt: 39,
  iline: 73,
  xline: 74,
};

export function writeRsfArray(path, values, words) {
  writeFileSync(`${path}@`, values);
  writeFileSync(path, `${words} esize=4 in="${basename(path)}@"\n`);
}

/** `NAME.rsf` and `NAME_hdr.rsf`. Each trace is `{ samples, ...keys }`. */
export function writeRsf(stem, traces, words = 'o1=0 d1=0.004', { floatKeys = false } = {}) {
  const keys = new (floatKeys ? Float32Array : Int32Array)(91 * traces.length);
  traces.forEach((trace, index) => {
    for (const [name, at] of Object.entries(KEY_INDEX))
      keys[91 * index + at] = trace[name] ?? (name === 'tracl' ? index + 1 : 0);
  });
  const samples = Float32Array.from(traces.flatMap((trace) => [...trace.samples]));
  writeRsfArray(
    `${stem}.rsf`,
    samples,
    `n1=${traces[0].samples.length} n2=${traces.length} data_format=native_float ${words}`,
  );
  writeRsfArray(`${stem}_hdr.rsf`, keys, `n1=91 n2=${traces.length} data_format=native_${floatKeys ? 'float' : 'int'}`);
}

/** Little-endian, at 4 ms, with `tracl` counting from 1. */
export function writeSu(path, traces, delrtOf = () => 0) {
  const records = traces.map((samples, index) => {
    const header = Buffer.alloc(240);
    header.writeInt32LE(index + 1, 0);
    header.writeInt16LE(delrtOf(index), 108);
    header.writeUInt16LE(samples.length, 114);
    header.writeUInt16LE(4000, 116);
    return Buffer.concat([header, new Uint8Array(Float32Array.from(samples).buffer)]);
  });
  writeFileSync(path, Buffer.concat(records));
}

/** Runs a pipeline in this process, as `flow` does, and returns its messages. */
export async function flowIn(folder, text, options = {}) {
  const messages = [];
  const notify = ({ message }) => messages.push(message);
  const before = process.cwd();
  process.chdir(folder);
  try {
    await runOldPipeline(
      { stdout: '/dev/null', ...definedIn(parsePipeline(text, argumentHost(notify))) },
      { notify, ...options },
    );
  } finally {
    process.chdir(before);
  }
  return messages.join('\n');
}

const definedIn = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** Returns a function that runs a line of bash with the names from `shearstrip link` first in PATH. */
export function useLinkedPrograms() {
  let bin;
  beforeAll(() => {
    bin = mkdtempSync(join(tmpdir(), "shearstrip's bin-"));
    succeed(shearstrip(['link', bin]));
  });
  afterAll(() => rmSync(bin, { recursive: true }));
  return (cwd, line) => {
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
    return spawnSync('bash', ['-o', 'pipefail', '-c', line], { cwd, env, encoding: 'utf8' });
  };
}
