// A line of any size whose 22 lags 11 by a delay that varies with CDP, known in closed form so that outputs can be checked.
import { closeSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { FOUR, parseTrace } from '../support/hand-made-files.ts';

const SAMPLES = 2000;
const RECORD_BYTES = 240 + 4 * SAMPLES;
const FREQUENCIES_HZ = [23, 61];
const SCALES = [1, 0.3, 0.2, 0.8];
const DELAY_SHARES = [0, 0.5, 0.5, 1];

const wave = (phaseOf) =>
  FREQUENCIES_HZ.map((hz) => Float32Array.from({ length: SAMPLES }, (_, i) => phaseOf(2 * Math.PI * hz * 0.002 * i)));
const [SINES, COSINES] = [wave(Math.sin), wave(Math.cos)];

export function delayedLine(folder, megabytesEach) {
  const traceCount = Math.round((megabytesEach * 1e6) / RECORD_BYTES);
  const delayMs = (index) => 5.3 + (20 * index) / (traceCount - 1);

  function trace(
    index,
    component,
    lagMs = DELAY_SHARES[component] * delayMs(index),
    samples = new Float32Array(SAMPLES),
  ) {
    const [p, q] = FREQUENCIES_HZ.map((hz) => 0.01 * hz * index - (2 * Math.PI * hz * lagMs) / 1000);
    const [a, b, c, d] = [Math.cos(p), Math.sin(p), Math.cos(q), Math.sin(q)].map(
      (weight) => SCALES[component] * weight,
    );
    for (let i = 0; i < SAMPLES; i++)
      samples[i] = a * SINES[0][i] + b * COSINES[0][i] + c * SINES[1][i] + d * COSINES[1][i];
    return samples;
  }

  const buffers = FOUR.map(() => new Float32Array(SAMPLES));
  writeTraces(
    { files: FOUR.map((component) => join(folder, `in.${component}`)), sampleType: 'ibm32' },
    {
      traceCount,
      sampleCount: SAMPLES,
      intervalS: 0.002,
      station: (index) => ({
        headers: { cdp: index + 1, trid: 1 },
        samples: buffers.map((into, component) => trace(index, component, undefined, into)),
      }),
    },
  );
  writeFileSync(join(folder, 'fast.csv'), `cdp,time_ms\n1,1000\n${traceCount},1200\n`);
  writeFileSync(
    join(folder, 'slow.csv'),
    `cdp,time_ms\n1,${1000 + delayMs(0)}\n${traceCount},${1200 + delayMs(traceCount - 1)}\n`,
  );

  /** Compares 101 stations, from the first to the last, with `expected(index, component)`, away from the traces' ends. */
  function verify(root, expected, names = FOUR) {
    names.forEach((name) => {
      const component = FOUR.indexOf(name);
      const path = join(folder, `${root}.${name}`);
      if (statSync(path).size !== 3600 + traceCount * RECORD_BYTES) throw new Error(`${path} has the wrong size`);
      const descriptor = openSync(path, 'r');
      for (let step = 0; step <= 100; step++) {
        const index = Math.round((step * (traceCount - 1)) / 100);
        const record = Buffer.alloc(RECORD_BYTES);
        readSync(descriptor, record, 0, RECORD_BYTES, 3600 + index * RECORD_BYTES);
        const { cdp, samples } = parseTrace(record, { code: 1 });
        const wanted = expected(index, component);
        const isRight = samples.every((value, i) => i < 10 || i > SAMPLES - 30 || Math.abs(value - wanted[i]) < 2e-3);
        if (cdp !== index + 1 || !isRight) throw new Error(`${path} is wrong at trace ${index + 1}`);
      }
      closeSync(descriptor);
    });
  }

  return { traceCount, trace, verify };
}

export const COPY_SET = 'for c in 11 12 21 22; do cp in.$c out.$c; done';
export const REMOVE_OUTPUTS = 'rm -f out*';
