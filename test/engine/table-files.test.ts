import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  previewPickFile,
  readHorizonFile,
  readHorizonPairFile,
  readPickFile,
} from '../../src-core/engine/files/table-files.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { FAST, SLOW, xsdFile } from '../formats/picks/samples.ts';
import { temporaryFolder } from '../support/commands.ts';
import { refusalOf } from '../support/tables.ts';

const ignore = () => undefined;

function pickFile(lines, name = 'picks.txt') {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, lines.join('\n'));
  return path;
}

/** Twenty traces, CDP 101 to 120, at 4 ms. */
function lineFile(headersAt = () => ({}), { format = 'segy', ...supply } = {}) {
  const path = join(temporaryFolder(), 'line');
  const station = (index) => ({ headers: { cdp: 101 + index, ...headersAt(index) }, samples: [new Float32Array(300)] });
  writeTraces({ files: [path], format }, { traceCount: 20, sampleCount: 300, intervalS: 0.004, station, ...supply });
  return path;
}

describe('picks that need their data', () => {
  const inSamples = xsdFile((cdp, ms) => `${Math.ceil((cdp - 100) / 5)} ${((cdp - 101) % 5) + 1} ${ms / 4 + 1}`, {
    unit: 1,
  });

  it.each([
    ['runs of fldr', () => lineFile((index) => ({ fldr: 70 + Math.floor(index / 5) }))],
    ["SIS's own records", () => lineFile(undefined, { format: 'sis', tracesPerRecord: 5 })],
  ])('find records as %s', (_, makeData) => {
    const pair = readHorizonPairFile(pickFile(inSamples), { data: makeData(), timeUnit: 'sample' }, ignore);
    expect(pair).toEqual({ fast: { name: 'S1', picks: FAST }, slow: { name: 'S2', picks: SLOW } });
  });

  const points = FAST.map(([cdp, ms]) => `${500000 + 12.5 * (cdp - 101)} 6100000 ${-ms}`);
  const x = (index) => 50000000 + 1250 * index;

  it.each([
    ["the CDP's", (index) => ({ cdpx: x(index), cdpy: 610000000, sx: 1, sy: 1 })],
    ['the midpoint', (index) => ({ sx: x(index) - 9000, gx: x(index) + 9000, sy: 610000000, gy: 610000000 })],
    ["the source's", (index) => ({ sx: x(index), sy: 610000000 })],
  ])('match scaled coordinates: %s', (_, coordinatesAt) => {
    const data = lineFile((index) => ({ scalco: -100, ...coordinatesAt(index) }));
    expect(readHorizonFile(pickFile(points), { data }, ignore).picks).toEqual(FAST);
  });

  it('are refused if the traces have no coordinates', () => {
    expect(refusalOf(() => readPickFile(pickFile(points), { data: lineFile() }, ignore)).code).toBe('no-coordinates');
  });

  it.skipIf(process.platform === 'win32')('never take traces from a pipe', () => {
    const pipe = join(temporaryFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    expect(refusalOf(() => readPickFile(pickFile(points), { data: { files: [pipe] } }, ignore)).code).toBe(
      'needs-data',
    );
  });
});

describe('ordinary picks', () => {
  it('do not open the data, and take the name of their file', () => {
    const path = pickFile(['cdp,time', '7,900'], 'tête du réservoir.csv');
    expect(readPickFile(path, { data: 'no such line' }, ignore)).toEqual([
      { name: 'tête du réservoir', picks: [[7, 900]] },
    ]);
  });

  it('are previewed even when the file is missing', () => {
    expect(previewPickFile(join(temporaryFolder(), 'gone'), {})).toMatchObject({
      rows: [],
      error: { code: 'not-found' },
    });
  });
});
