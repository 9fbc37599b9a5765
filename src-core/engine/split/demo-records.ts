import { join } from 'node:path';
import { encodeSac } from '../../formats/sac/write.ts';
import { formatCsv } from '../../formats/tables/csv.ts';
import { synthesizeSplitRecord } from '../../synthetic/split-record.ts';
import type { StagedFiles } from '../staged-files.ts';

/** Two made SKS waves under one station. The second is polarised along the fast axis, and so is a null. */
const STATION = { fastAzimuthDeg: 65, delayS: 1.4 };
const QUAKES = [
  { name: 'quake', backAzimuthDeg: 290, day: 1 },
  { name: 'null-quake', backAzimuthDeg: 245, day: 2 },
];
const RECORDING = { arrivalS: 60, intervalMs: 50, sampleCount: 2401, peakHz: 0.13, phaseDeg: 60, noiseRms: 0.03 };
const [START_S, END_S, MAX_DELAY_S] = [52, 70, 4];

/** SAC records for the example, and a table that measures them as a batch. */
export function stageDemoRecords(staged: StagedFiles, folder: string): void {
  for (const { name, backAzimuthDeg, day } of QUAKES) {
    const wave = { ...STATION, ...RECORDING, polarisationDeg: backAzimuthDeg, seed: day };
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
    staged.write(join(folder, `${name}.BHN`), encodeSac(north, { ...shared, kcmpnm: 'BHN', cmpaz: 0 }));
    staged.write(join(folder, `${name}.BHE`), encodeSac(east, { ...shared, kcmpnm: 'BHE', cmpaz: 90 }));
  }
  const rows = QUAKES.map(({ name }) => [name, `${name}.BH?`, START_S, END_S, MAX_DELAY_S]);
  staged.write(join(folder, 'quakes.csv'), formatCsv([['name', 'files', 'start_s', 'end_s', 'max_delay_s'], ...rows]));
}
