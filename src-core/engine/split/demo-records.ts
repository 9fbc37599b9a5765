import { join } from 'node:path';
import { encodeSac } from '../../formats/sac/write.ts';
import { formatCsv } from '../../formats/tables/csv.ts';
import { newId } from '../../model/project/entry.ts';
import type { SplitRecordEntry } from '../../model/split/entries.ts';
import { synthesizeSplitRecord } from '../../synthetic/split-record.ts';
import type { DemoItem } from '../demo.ts';
import type { StagedFiles } from '../files/staged-files.ts';

const UNDER_STATION = { fastAzimuthDeg: 65, delayS: 1.4 };
const QUAKES = [
  { name: 'quake', description: 'an SKS wave in SAC, split by 1.4 s at azimuth 65', backAzimuthDeg: 290, day: 1 },
  { name: 'null-quake', description: 'another, polarised along the fast axis', backAzimuthDeg: 245, day: 2 },
];
const RECORDING = { arrivalS: 60, intervalMs: 50, sampleCount: 2401, peakHz: 0.13, phaseDeg: 60, noiseRms: 0.03 };
const [START_S, END_S, MAX_DELAY_S] = [52, 70, 4];

function stageQuake(files: StagedFiles, root: string, { backAzimuthDeg, day }: (typeof QUAKES)[number]): void {
  const wave = { ...UNDER_STATION, ...RECORDING, polarisationDeg: backAzimuthDeg, seed: day };
  const { north, east, intervalS } = synthesizeSplitRecord(wave);
  const date = { nzyear: 2000, nzjday: day, nzhour: 0, nzmin: 0, nzsec: 0, nzmsec: 0 };
  const shared = {
    ...date,
    kstnm: 'SYNTH',
    delta: intervalS,
    b: 0,
    a: START_S,
    f: END_S,
    baz: backAzimuthDeg,
    cmpinc: 90,
  };
  files.write(`${root}.BHN`, encodeSac(north, { ...shared, kcmpnm: 'BHN', cmpaz: 0 }));
  files.write(`${root}.BHE`, encodeSac(east, { ...shared, kcmpnm: 'BHE', cmpaz: 90 }));
}

function batchTable(): string {
  const rows = QUAKES.map(({ name }) => [name, `${name}.BH?`, START_S, END_S, MAX_DELAY_S]);
  return formatCsv([['name', 'files', 'start_s', 'end_s', 'max_delay_s'], ...rows]);
}

export const DEMO_RECORDS: readonly DemoItem[] = [
  ...QUAKES.map((quake): DemoItem => ({ ...quake, stage: (files, root) => stageQuake(files, root, quake) })),
  {
    name: 'quakes.csv',
    description: 'a table that measures both as a batch',
    stage: (files, path) => files.write(path, batchTable()),
  },
];

/** The records as the example project lists them. */
export function demoRecordEntries(folder: string): SplitRecordEntry[] {
  return QUAKES.map(({ name }) => {
    const files = ['BHE', 'BHN'].map((channel) => join(folder, `${name}.${channel}`));
    return { id: newId(), name, files, settings: null, method: 'eigenvalue' };
  });
}
