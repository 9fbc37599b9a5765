import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { expect, it } from 'vitest';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { splitWave, writeSacPair } from '../support/split-waves.ts';

const MEASURE = ['TEST.BHE', 'TEST.BHN', '--window', '21,41', '--max-delay', '4'];

function folderWithRecord() {
  const cwd = temporaryFolder();
  writeSacPair(cwd, splitWave(), { baz: 255 });
  return { cwd, split: (...args) => shearstrip(['split', ...args], { cwd }) };
}

it('prints JSON, and writes a figure and components that then measure as a null', () => {
  const { cwd, split } = folderWithRecord();
  const outputs = ['--figure', 'f.svg', '--corrected', 'out'];
  expect(JSON.parse(succeed(split(...MEASURE, '--band', '0.02,1', '--json', ...outputs)).stdout)).toMatchObject({
    azimuthDeg: expect.closeTo(30, 1),
    azimuthErrorDeg: expect.any(Number),
    delayS: expect.closeTo(1.2, 2),
    delayErrorS: expect.any(Number),
    quality: expect.closeTo(1, 1),
    isNull: false,
    angleDeg: expect.closeTo(120, 1),
  });
  expect(readFileSync(join(cwd, 'f.svg'), 'utf8')).toMatch(/fast azimuth 30.0 ± .*clockwise from north/s);
  const { stdout } = succeed(split('out.BH?', ...MEASURE.slice(2)));
  expect(stdout).toMatch(/Quality +-\d.*Null.*clockwise from north.*one-way/s);
});

it('says what SAC holds under info', () => {
  const { stdout } = succeed(shearstrip(['info', 'TEST.BHE', '--json'], { cwd: folderWithRecord().cwd }));
  expect(JSON.parse(stdout)).toMatchObject({ format: 'sac', traces: 1, samples: 600, intervalMs: 100, startMs: 0 });
});

it('runs a table past a bad row, into CSV that can be run again', () => {
  const { cwd, split } = folderWithRecord();
  mkdirSync(join(cwd, 'results'));
  writeFileSync(join(cwd, 'in.csv'), 'name,files,start_s,end_s\nlost,nowhere.*,21,41\n=1+1,TEST.BH?,21,41\n');
  const { status, stderr } = split(
    '--batch',
    'in.csv',
    '--max-delay',
    '4',
    '--scan-steps',
    '2',
    '--csv',
    'results/r.csv',
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/in.csv, line 2: .*1 of 2 rows/s)]);
  const [lost, found] = csvParse(readFileSync(join(cwd, 'results/r.csv'), 'utf8'));
  expect(lost).toMatchObject({ verdict: '', error: expect.stringContaining('No file matches') });
  expect(found).toMatchObject({ name: "'=1+1", verdict: 'split', scan_agreeing: '4', polarisation_deg: '255' });
  expect(Number(found.delay_one_way_s)).toBeCloseTo(1.2, 2);
  expect(csvParse(split('--batch', 'results/r.csv').stdout)[1].delay_one_way_s).toBe(found.delay_one_way_s);
});

it.each([
  [MEASURE.slice(0, 4), 2, /--max-delay/],
  [[...MEASURE, '--band', '2,1'], 2, /smaller first/],
  [[...MEASURE, '--window', '100,120'], 1, /from 0 to 59.9 s/],
  [[...MEASURE, '--figure', 'f.svg', '--corrected', 'TEST', '--force'], 1, /never overwritten/],
])('refuses %j and writes nothing', (args, status, message) => {
  const { cwd, split } = folderWithRecord();
  expect(split(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toHaveLength(2);
});
