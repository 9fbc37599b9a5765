import type { TraceFile } from '../../formats/trace-format.ts';
import { zeroNonFinite } from '../../kernels/sample-codec.ts';
import { createBatch } from '../../kernels/trace-block.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning, type Notice } from '../../model/notice.ts';
import type { StreamInfo, TraceBatch, TraceSource } from '../../model/traces.ts';
import { counted } from '../../model/wording.ts';
import { checkCountsAgree, stationAgreementCheck } from './component-agreement.ts';

export function describeStream(files: readonly TraceFile[]): StreamInfo {
  const [{ name, layout, intervalS, isRetimed, startS, tracesPerRecord, promisedRecords }] = files;
  if (intervalS === null) {
    throw new ShearstripError(
      'no-interval',
      'Its headers give no sample interval.',
      'State it in ms with --interval.',
      { file: name },
    );
  }
  return {
    components: files.map((file) => ({ name: file.name, layout: file.layout, fileHeader: file.fileHeader })),
    traceCount: files.some(({ traceCount }) => traceCount === null) ? null : files[0].traceCount,
    sampleCount: layout.sampleCount,
    intervalS,
    isRetimed,
    startS,
    tracesPerRecord,
    promisedRecords,
  };
}

/** The number of NaN and infinite samples in each trace that has any, by `traceIndex * components + component`. */
export type Damage = Map<number, number>;

export function describeDamage(damage: Damage, { components }: StreamInfo): Notice[] {
  let [samples, firstKey] = [0, Infinity];
  for (const [key, count] of damage) [samples, firstKey] = [samples + count, Math.min(firstKey, key)];
  if (samples === 0) return [];
  const first = `${components[firstKey % components.length].name}, trace ${Math.floor(firstKey / components.length) + 1}`;
  const message =
    `The input has ${counted(samples, 'NaN or infinite sample')} in ${counted(damage.size, 'trace')} (first: ${first}). ` +
    'They count as zero in any arithmetic, and stay as they are in traces that are only copied.';
  return [warning('non-finite', message)];
}

/** Reads the components in step. Given `damage`, it sets NaN and infinite samples to zero as they are decoded. */
export function createFileSource(
  files: readonly TraceFile[],
  { workspace, batchCapacity, damage }: { workspace: Workspace; batchCapacity: number; damage?: Damage },
): TraceSource {
  const info = describeStream(files);
  const { blocks } = createBatch(workspace, info, batchCapacity);
  const checkStations = files.length > 1 ? stationAgreementCheck(files) : undefined;
  let firstInBlocks = 0;
  if (damage) {
    blocks.forEach((block, component) => {
      block.onDecoded = (samples, trace) => {
        const count = zeroNonFinite(workspace, samples);
        if (count > 0) damage.set((firstInBlocks + trace) * blocks.length + component, count);
      };
    });
  }
  // Only IEEE floats can be NaN, so only they are decoded just to be looked at.
  const inspected = damage ? blocks.filter(({ layout }) => layout.sampleType.startsWith('ieee')) : [];

  function readWith(method: 'readRecords' | 'readHeaders', first: number, wanted: number): TraceBatch {
    const most = Math.max(0, Math.min(wanted, batchCapacity, (info.traceCount ?? Infinity) - first));
    const counts = files.map((file, component) => file[method](first, blocks[component].receiveRecords(0, most)));
    checkCountsAgree(files, counts, first);
    firstInBlocks = first;
    const batch = { first, count: counts[0], capacity: batchCapacity, blocks };
    checkStations?.(batch);
    return batch;
  }

  return {
    info,
    readHeaders: (first, count) => readWith('readHeaders', first, count),
    read(first, count) {
      const batch = readWith('readRecords', first, count);
      for (const block of inspected) for (let trace = 0; trace < batch.count; trace++) block.samples(trace);
      return batch;
    },
  };
}
