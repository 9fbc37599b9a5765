import type { Inspection } from '../../api/methods/datasets.ts';
import { ShearstripError } from '../../model/errors.ts';
import { depthReader, readHeaderColumns, scaledReader, type HeaderReader } from '../../model/header-values.ts';
import type { Notice } from '../../model/notice.ts';
import type { DatasetSummary } from '../../model/project/project.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { lookUpWord } from '../../model/record-layout.ts';
import type { TraceSource } from '../../model/traces.ts';
import { tidyNumber } from '../../model/wording.ts';
import type { TaskContext } from '../jobs/tasks.ts';
import { withPipeline } from '../executor/pipeline.ts';
import { fingerprintOf } from './fingerprints.ts';

export interface SurveyInput {
  input: InputSpec;
  depthWord: string;
}

type Cancellable = Partial<Pick<TaskContext, 'checkCancelled'>>;

/** Null where the format has no such word. One that the user named must exist. */
function positionReader({ info }: TraceSource, along: 'cdp' | 'depth', depthWord: string): HeaderReader | null {
  const { layout } = info.components[0];
  if (along === 'cdp') return lookUpWord(layout, 'cdp') ? scaledReader(layout, 'cdp') : null;
  return depthWord !== 'gelev' || lookUpWord(layout, depthWord) ? depthReader(layout, depthWord) : null;
}

function summarise(source: TraceSource, depthWord: string): DatasetSummary {
  const { components, traceCount, sampleCount, intervalS, startS } = source.info;
  const place = { file: components[0].name };
  if (!traceCount) throw new ShearstripError('no-traces', 'There are no traces to show.', 'Choose another set.', place);
  const ends = (along: 'cdp' | 'depth'): [number, number] | null => {
    const read = positionReader(source, along, depthWord);
    const [first, last] = [0, traceCount - 1].map((trace) => read?.(source.readHeaders(trace, 1).blocks[0], 0) ?? 0);
    return first === 0 && last === 0 ? null : [first, last];
  };
  return {
    format: components[0].layout.format,
    traceCount,
    sampleCount,
    intervalMs: tidyNumber(1000 * intervalS),
    startMs: tidyNumber(1000 * startS),
    cdpRange: ends('cdp'),
    depthRangeM: ends('depth'),
  };
}

/** What the catalog keeps about a set. It reads the two end stations only, unless the components must be sorted out. */
export function inspectInput({ input, depthWord }: SurveyInput, { checkCancelled }: Cancellable = {}): Inspection {
  const notices: Notice[] = [];
  const inspect = ({ source }: { source: TraceSource }): Inspection => ({
    summary: summarise(source, depthWord),
    fingerprints: input.files.map(fingerprintOf),
    components: source.info.components.map(({ layout }) => ({
      format: layout.format,
      sampleType: layout.sampleType,
      byteOrder: layout.sampleByteOrder,
    })),
    notices,
  });
  return withPipeline(input, [], inspect, { checkCancelled, notify: (notice) => notices.push(notice) });
}

/** Every CDP or depth of the data, once each and rising. */
export function stationPositions(
  { input, depthWord, along }: SurveyInput & { along: 'cdp' | 'depth' },
  { checkCancelled }: Cancellable = {},
): number[] {
  return withPipeline(input, [], ({ source }) => {
    const read = positionReader(source, along, depthWord);
    return read ? [...new Set(readHeaderColumns(source, [read], checkCancelled)[0].sort())] : [];
  });
}
