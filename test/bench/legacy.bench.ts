import { closeSync, openSync, readFileSync, readSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { fillSinc8Table, SINC8_TABLE_LENGTH } from '../../src-core/kernels/sinc8-table.ts';
import * as plain from '../support/old-arithmetic.ts';
import { command, compareWithBaseline, inScratchFolder, median, printResult, timeShell } from './harness.ts';

export const title = 'The old programs on 400 MB, against cp';

const [TRACES, SAMPLES, FOLD] = [50_000, 2000, 50];
const INTERVAL_S = 0.004;
const MOST_MB = 250;
const MOST_START_MS = 150;

const random = createRandom(1);
const NOISE = Float32Array.from({ length: TRACES + SAMPLES }, () => random.normal());
/** Each trace is another stretch of one long noise, taken in a scrambled order so that neighbours are unrelated. */
const samplesOf = (trace) => NOISE.subarray((trace * 7919) % TRACES).subarray(0, SAMPLES);
const offsetOf = (trace) => 50 * (trace % FOLD) + (Math.floor(trace / FOLD) % 25);
const range = (first, count) => Array.from({ length: count }, (_, index) => first + index);

function writeEachTrace(path, partsOf) {
  const descriptor = openSync(path, 'w');
  for (let trace = 0; trace < TRACES; trace++) for (const part of partsOf(trace)) writeSync(descriptor, part);
  closeSync(descriptor);
}

function writeRsf(folder) {
  writeEachTrace(join(folder, 'in.rsf@'), (trace) => [samplesOf(trace)]);
  writeEachTrace(join(folder, 'in_hdr.rsf@'), (trace) => [
    Object.assign(new Int32Array(91), { 0: trace + 1, 5: Math.floor(trace / FOLD) + 1, 11: offsetOf(trace) }),
  ]);
  writeFileSync(
    join(folder, 'in.rsf'),
    `n1=${SAMPLES} n2=${TRACES} o1=0 d1=${INTERVAL_S} data_format=native_float in=in.rsf@`,
  );
  writeFileSync(join(folder, 'in_hdr.rsf'), `n1=91 n2=${TRACES} data_format=native_int in=in_hdr.rsf@`);
}

function writeSu(folder) {
  const header = Buffer.alloc(240);
  header.writeUInt16LE(SAMPLES, 114);
  header.writeUInt16LE(1e6 * INTERVAL_S, 116);
  writeEachTrace(join(folder, 'in.su'), (trace) => {
    header.writeInt32LE(trace + 1, 0);
    return [header, samplesOf(trace)];
  });
}

/** The output must have `traceCount` traces, of which the last agrees with the plain arithmetic. */
function verifyLastTrace(path, { traceCount, headerBytes = 0 }, expected) {
  const { size } = statSync(path);
  const actual = new Float32Array(SAMPLES);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, actual, 0, actual.byteLength, size - actual.byteLength);
  closeSync(descriptor);
  const error = plain.largestDifference(actual, expected);
  if (size !== traceCount * (headerBytes + 4 * SAMPLES) || !(error < 1e-5))
    throw new Error(`${path} is wrong by ${error}`);
}

function lastMuted() {
  const start = Math.round(plain.plainCurve([0, 2500], [0, 1], offsetOf(TRACES - 1)) / INTERVAL_S);
  return plain.plainWeights(SAMPLES, start, 12).map((weight, i) => weight * samplesOf(TRACES - 1)[i]);
}

function lastStacked() {
  const table = fillSinc8Table(new Float32Array(SINC8_TABLE_LENGTH));
  const velocities = range(0, SAMPLES).map((i) => plain.plainCurve([0, 8], [1500, 4000], i * Math.fround(INTERVAL_S)));
  const settings = { startS: 0, intervalS: INTERVAL_S, minSlope: 0.5, rampS: 12 * Math.fround(INTERVAL_S) };
  const gather = range(TRACES - FOLD, FOLD).map((trace) =>
    plain.plainMoveout(table, samplesOf(trace), velocities, offsetOf(trace), settings),
  );
  return plain.plainStack(gather, Array(FOLD).fill(0), 0);
}

function lastFiltered(settings) {
  const traces = range(TRACES - 11, 11);
  const shifts = traces.map((trace) => Math.round(plain.plainCurve([1, TRACES], [0, 4], trace + 1) / INTERVAL_S));
  return plain.plainSumedian(traces.map(samplesOf), shifts, settings).at(-1);
}

const shearstrip = command('shearstrip');

async function compare(job) {
  const { peakMb } = await compareWithBaseline({ clean: 'rm -f out* copy*', ...job });
  if (peakMb > MOST_MB) printResult('  its memory', `${peakMb.toFixed(0)} MB`, { text: `${MOST_MB} MB`, met: false });
}

async function timeTahPipelines(cwd) {
  const jobs = [
    {
      name: 'read, mute, write',
      target: 3,
      traceCount: TRACES,
      expected: lastMuted(),
      steps: ['sftahmute xmute=0,2500 tmute=0,1'],
    },
    {
      name: 'read, NMO, stack, write',
      target: 4,
      traceCount: TRACES / FOLD,
      expected: lastStacked(),
      steps: ['sftahnmo tnmo=0,8 vnmo=1500,4000', 'sftahstack key=cdp'],
    },
  ];
  for (const { name, target, traceCount, expected, steps } of jobs) {
    const programs = ['sftahread input=in.rsf', ...steps, 'sftahwrite mode=seq output=out.rsf datapath=./'];
    const verify = () => verifyLastTrace(join(cwd, 'out.rsf@'), { traceCount }, expected);
    const common = { cwd, verify, baseline: 'cp in.rsf@ copy && cp in_hdr.rsf@ copy_hdr' };
    await compare({ ...common, name: `flow: ${name}`, target, job: `${shearstrip} flow '${programs.join(' | ')}'` });
    await compare({
      ...common,
      name: `pipes: ${name}`,
      job: programs.map((program) => `${shearstrip} ${program}`).join(' | '),
    });
  }
}

async function timeSumedian(cwd) {
  const jobs = [
    { name: 'default mix', target: 4, words: '', settings: { mix: [0.6, 1, 1, 1, 0.6] } },
    { name: 'median=1 nmed=11', target: 8, words: 'median=1 nmed=11', settings: { width: 11 } },
  ];
  for (const { name, target, words, settings } of jobs) {
    const program = `${shearstrip} sumedian xshift=1,${TRACES} tshift=0,4 ${words}`;
    const verify = () =>
      verifyLastTrace(join(cwd, 'out.su'), { traceCount: TRACES, headerBytes: 240 }, lastFiltered(settings));
    const common = { cwd, verify, baseline: 'cp in.su copy' };
    await compare({ ...common, name: `sumedian, ${name}`, target, job: `${program} <in.su >out.su` });
    await compare({ ...common, name: `pipes: sumedian, ${name}`, job: `cat in.su | ${program} | cat >out.su` });
  }
}

function timeStartUp(cwd) {
  const oneTrace = `head -c ${240 + 4 * SAMPLES} in.su >one.su`;
  timeShell(`${oneTrace} && ${shearstrip} sftahread input=one.su >one.tah && ${shearstrip} link bin`, cwd);
  const timeMs = (line) => 1000 * median(range(0, 11).map(() => timeShell(line, cwd).seconds));
  const nodeMs = timeMs(`'${process.execPath}' -e 0`);
  for (const line of [
    'sftahmute xmute=0 tmute=1 <one.tah',
    'sftahnmo tnmo=0 vnmo=2000 <one.tah',
    'sumedian xshift=1 tshift=0 <one.su',
  ]) {
    const ms = timeMs(`bin/${line} >started`);
    if (readFileSync(join(cwd, 'started')).length < 4 * SAMPLES) throw new Error(`${line} wrote no trace`);
    const figure = `${ms.toFixed(0)} ms (Node alone ${nodeMs.toFixed(0)} ms)`;
    printResult(`${line.split(' ')[0]} on one trace`, figure, { text: `${MOST_START_MS} ms`, met: ms < MOST_START_MS });
  }
}

export async function run() {
  await inScratchFolder(async (folder) => {
    writeRsf(folder);
    await timeTahPipelines(folder);
  });
  await inScratchFolder(async (folder) => {
    writeSu(folder);
    await timeSumedian(folder);
    timeStartUp(folder);
  });
}
