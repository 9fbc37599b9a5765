import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stageCorrected } from '../../src-core/engine/split/corrected-components.ts';
import { measureRequest } from '../../src-core/engine/split/measure-request.ts';
import { readRecord } from '../../src-core/engine/split/read-record.ts';
import { writeFilesWhole } from '../../src-core/engine/files/staged-files.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { createRandom } from '../../src-core/synthetic/random.ts';
import { temporaryFolder } from '../support/commands.ts';
import { SETTINGS, splitWave, writeSac, writeSacPair } from '../support/split-waves.ts';

const wave = splitWave();

/** The record must be the wave's own north and east, from that time on. */
function expectWave({ north, east, intervalS }, startS = 0, wanted = wave) {
  const miss = (samples, azimuthDeg) =>
    samples.map((value, at) => Math.abs(value - wanted(azimuthDeg, startS + at * intervalS)));
  expect(Math.max(...miss(north, 0), ...miss(east, 90))).toBeLessThan(1e-3);
}

function writeTraceFile(format, traces) {
  const path = join(temporaryFolder(), `xy.${format}`);
  const station = (index) => {
    const { points, ...headers } = traces[index];
    const startS = (headers.delrt ?? 0) / 1000;
    return { headers, samples: [Array.from({ length: 1200 }, (_, at) => wave(points, startS + at * 0.05))] };
  };
  writeTraces({ files: [path], format }, { traceCount: traces.length, sampleCount: 1200, intervalS: 0.05, station });
  return path;
}

describe('SAC components', () => {
  it('are told apart by their headers, in any order, byte order, version and orientation', () => {
    const folder = temporaryFolder();
    const files = [
      writeSac(folder, 'BHE', wave, { points: 200, little: false }),
      writeSac(folder, 'BHN', () => 5, { points: 0, cmpinc: 0 }),
      writeSac(folder, 'BHZ', wave, { points: 110, version: 7 }),
    ];
    expectWave(readRecord({ files }).record);
    expect(readRecord({ files: files.toReversed() }).record).toEqual(readRecord({ files }).record);
  });

  it('need not be at a right angle, with a warning', () => {
    const [folder, codes] = [temporaryFolder(), []];
    const files = [writeSac(folder, 'BH1', wave, { points: 10 }), writeSac(folder, 'BH2', wave, { points: 80 })];
    expectWave(readRecord({ files }, ({ code }) => codes.push(code)).record);
    expect(codes).toEqual(['skew-components']);
  });

  it.each([
    ['whole samples in B', { startS: 2.5 }, 575],
    ['part of a sample in B', { startS: 2.537 }, 574],
    ['the reference time', { startS: 2.537, b: -5, second: 7, millisecond: 537 }, 574],
  ])('are aligned when their starts differ by %s', (_, late, count) => {
    for (const [early, later] of [
      [0, 90],
      [90, 0],
    ]) {
      const folder = temporaryFolder();
      const files = [
        writeSac(folder, 'BH1', wave, { points: early }),
        writeSac(folder, 'BH2', wave, { points: later, ...late }),
      ];
      const { record } = readRecord({ files });
      expectWave(record, late.startS);
      expect(record.north.length).toBe(count);
      expect(Date.parse(record.startTime) - Date.UTC(2020, 3, 9, 12)).toBe(1000 * late.startS);
    }
  });

  it('take given azimuths in place of missing ones, and offer the marked window', () => {
    const files = writeSacPair(temporaryFolder(), wave, { cmpaz: null, b: 1000, a: 1021, f: 1041 });
    const orientations = [
      { component: 'bhe', azimuthDeg: 90 },
      { component: 'TEST.BHN', azimuthDeg: 0 },
    ];
    const { record } = readRecord({ files, orientations });
    expectWave(record);
    expect(record.markedWindowS).toEqual([21, 41]);
  });

  it.each([
    [{ cmpaz: null }, /TEST.BHE: The orientation of BHE is missing.*CMPAZ/],
    [{ cmpaz: 180 }, /do not span/],
    [{ cmpinc: 0 }, /needs two horizontal components.*BHE is vertical/],
    [{ cmpinc: 54.7 }, /neither horizontal/],
    [{ b: 60 }, /do not overlap in time: BHN runs from 2020-04-09T12:00:00.000Z/],
    [{ year: 2021 }, /do not overlap/],
    [{ year: null }, /no reference time/],
    [{ delta: 0.05 }, /sample interval of 0.1 s, and BHE of 0.05 s/],
    [{ delta: 0 }, /no usable DELTA/],
    [{ station: 'ELSE' }, /from station TEST/],
  ])('are refused when east has %o', (fault, message) => {
    const folder = temporaryFolder();
    const files = [
      writeSac(folder, 'BHN', wave, { points: 0 }),
      writeSac(folder, 'BHE', wave, { points: 90, ...fault }),
    ];
    expect(() => readRecord({ files })).toThrow(message);
  });

  it('give a result or a plain error, however they are damaged', () => {
    const files = writeSacPair(temporaryFolder(), wave, { baz: 75 });
    const [original, random, outcomes] = [readFileSync(files[1]), createRandom(12), new Set()];
    const usedWords = [0, 3, 5, 8, 20, 52, 57, 58, 70, 71, 72, 75, 76, 79, 85, 105, 110, 150, 450];
    const values = [0, -1, 1, 7, 0x7fffffff, 0x7f800000, 0x7fc00000, 0x7f7fffff];
    for (let trial = 0; trial < 200; trial++) {
      const bytes = Buffer.from(original);
      const value = trial % 2 ? values[random.integer(0, values.length - 1)] : random.integer(-(2 ** 31), 2 ** 31 - 1);
      bytes.writeInt32LE(value, 4 * usedWords[trial % usedWords.length]);
      writeFileSync(files[1], bytes.subarray(0, trial % 10 ? bytes.length : random.integer(0, bytes.length)));
      try {
        const { quality } = measureRequest({ source: { files }, ...SETTINGS }).analysis.result;
        outcomes.add(Number.isFinite(quality) ? 'measured' : 'not a number');
      } catch (error) {
        outcomes.add(error instanceof ShearstripError ? 'refused' : error.stack);
      }
    }
    expect([...outcomes].sort()).toEqual(['measured', 'refused']);
  });
});

describe.each(['su', 'segy'])('a %s file', (format) => {
  it.each([
    ['x then y', [{ points: 90 }, { points: 180 }], undefined],
    [
      'traces marked by trid',
      [
        { points: 0, trid: 12 },
        { points: 180, trid: 13 },
        { points: 90, trid: 14 },
      ],
      undefined,
    ],
    ['chosen traces', [{ points: 0 }, { points: 180 }, { points: 0 }, { points: 90 }], [4, 2]],
  ])('may hold %s', (_, layout, traces) => {
    expectWave(readRecord({ files: [writeTraceFile(format, layout)], traces }).record);
  });

  it('is refused with a dead trace, or with more traces and no choice', () => {
    const read =
      (...layout) =>
      () =>
        readRecord({ files: [writeTraceFile(format, layout)] });
    expect(read({ points: 90 }, { points: 180, trid: 2 })).toThrow(/trace 2: The trace is dead/);
    expect(read({ points: 90 }, { points: 180 }, { points: 0 })).toThrow(/holds 3 traces.*--traces/);
  });
});

describe('corrected components', () => {
  const unsplit = splitWave({ delayS: 0, arrivalS: 30.6 });
  function correct(files, output) {
    const correction = { source: { files }, splitting: { azimuthDeg: 30, delayS: 1.2 }, output };
    return writeFilesWhole({ protectedPaths: files, force: true }, (staged) =>
      stageCorrected(staged, readRecord({ files }), correction, () => undefined),
    );
  }

  it('keep the SAC headers, byte order and axes, and never replace the input', () => {
    const folder = temporaryFolder();
    const files = [
      writeSac(folder, 'BH1', wave, { points: 20, little: false, baz: 75 }),
      writeSac(folder, 'BH2', wave, { points: 110, startS: 1.03 }),
    ];
    const written = correct(files, join(folder, 'out'));
    const { record } = readRecord({ files: written });
    expectWave(record, 1.03, unsplit);
    expect(record.startTime).toBe('2020-04-09T12:00:01.030Z');
    expect(readFileSync(written[0]).readFloatBE(208)).toBe(75);
    expect(() => correct(files, join(folder, 'TEST'))).toThrow(/never overwritten/);
  });

  it.each(['su', 'segy'])('keep the trace headers of %s, with their own start times', (format) => {
    const input = writeTraceFile(format, [
      { points: 90, cdp: 77 },
      { points: 180, delrt: 520 },
    ]);
    const [output] = correct([input], `${input}.out`);
    expectWave(readRecord({ files: [output] }).record, 0.52, unsplit);
    const lastHeader = (path) => readFileSync(path).subarray(-5040, -4800);
    expect(lastHeader(output)).toEqual(lastHeader(input));
  });
});
