import { basename } from 'node:path';
import { referenceTimeMs } from '../../formats/sac/header.ts';
import { openSac, readSacSamples, type SacFile } from '../../formats/sac/read.ts';
import type { ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Seismogram } from '../../model/split/seismogram.ts';

export interface SacSeismogram extends Seismogram {
  sac: SacFile;
}

function missingTiming(file: string, field: string): ShearstripError {
  return new ShearstripError('bad-sac', `The header has no usable ${field}.`, `Set ${field} in the file.`, { file });
}

function readOne(source: ByteSource, intervalMs: number | undefined): SacSeismogram {
  const sac = openSac(source);
  const { header } = sac;
  const intervalS = intervalMs === undefined ? (header.delta ?? 0) : intervalMs / 1000;
  if (intervalS <= 0) throw missingTiming(source.name, 'DELTA');
  if (header.b === undefined) throw missingTiming(source.name, 'B');
  return {
    sac,
    file: source.name,
    name: header.kcmpnm ?? basename(source.name),
    station: header.kstnm ?? null,
    samples: readSacSamples(source, sac),
    intervalS,
    referenceMs: referenceTimeMs(header),
    beginS: header.b,
    azimuthDeg: header.cmpaz ?? null,
    inclinationDeg: header.cmpinc ?? null,
    scale: header.scale ?? null,
    backAzimuthDeg: header.baz ?? null,
    markedWindowS: header.a === undefined || header.f === undefined ? null : [header.a, header.f],
  };
}

/** Components go by their channel names, or by their files' where two share one. */
export function readSacSeismograms(sources: readonly ByteSource[], intervalMs?: number): SacSeismogram[] {
  const seismograms = sources.map((source) => readOne(source, intervalMs));
  const areDistinct = new Set(seismograms.map(({ name }) => name)).size === seismograms.length;
  return areDistinct ? seismograms : seismograms.map((one) => ({ ...one, name: basename(one.file) }));
}
