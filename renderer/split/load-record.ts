import type { Notice } from '../../src-core/model/notice.ts';
import type { RecordSource, TwoComponentRecord } from '../../src-core/model/split/split.ts';
import { host } from '../host/host.ts';

export interface LoadedRecord {
  record: TwoComponentRecord;
  notices: Notice[];
}

/** Just the fields of a project entry that say where its samples come from. */
export const sourceOf = ({ files, overrides, orientations, traces }: RecordSource): RecordSource => ({
  files,
  overrides,
  orientations,
  traces,
});

export async function loadRecord(source: RecordSource, signal?: AbortSignal): Promise<LoadedRecord> {
  const { header, bytes } = await host.call('split:readRecord', source, { signal });
  const count = bytes.length / 2 / Float64Array.BYTES_PER_ELEMENT;
  const samples = new Float64Array(bytes.buffer, bytes.byteOffset, 2 * count);
  const record = { ...header.description, north: samples.subarray(0, count), east: samples.subarray(count) };
  return { record, notices: header.notices };
}
