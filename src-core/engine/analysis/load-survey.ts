import type { AnalysisProgress } from '../../model/analysis/analysis.ts';
import { mapFour } from '../../model/components.ts';
import { ShearstripError } from '../../model/errors.ts';
import { depthReader, type HeaderReader } from '../../model/header-values.ts';
import type { SurveyMode } from '../../model/layers.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import { findWord, lookUpWord } from '../../model/record-layout.ts';
import type { Station, Survey } from '../../model/survey.ts';
import { batchesOf, type StreamInfo, type TraceSource } from '../../model/traces.ts';
import { withPipeline } from '../executor/pipeline.ts';

export interface LoadOptions extends AnalysisProgress {
  mode: SurveyMode;
  depthWord?: string;
  notify?: Notify;
}

function requireFit({ components, sampleCount }: StreamInfo, stationCount: number): void {
  if (stationCount * sampleCount * components.length * Float32Array.BYTES_PER_ELEMENT <= LIMITS.analysisBytes) return;
  throw new ShearstripError(
    'too-large-to-analyse',
    `The analysis works in memory, and these traces need more than ${LIMITS.analysisBytes / 2 ** 30} GiB.`,
    'It takes one stacked 2D line or one VSP: stack gathers first, take one line of a 3D survey, or take a range of records.',
    { file: components[0].name },
  );
}

function positionReader({ components: [{ layout }] }: StreamInfo, { mode, depthWord }: LoadOptions): HeaderReader {
  if (mode === 'vsp') return depthReader(layout, depthWord);
  const cdp = findWord(layout, 'cdp');
  return (block, trace) => block.header(trace, cdp);
}

function readStations(source: TraceSource, options: LoadOptions): Station[] {
  const { info } = source;
  const [{ name, layout }] = info.components;
  if (info.components.length !== 4) {
    const remedy = 'Name the root of a set, or say how one file holds all four with --interleaved or --component-word.';
    throw new ShearstripError('needs-four-components', 'This is one component, and the analysis needs four.', remedy, {
      file: name,
    });
  }
  requireFit(info, info.traceCount ?? 0);
  const [positionOf, offset] = [positionReader(info, options), lookUpWord(layout, 'offset')];
  const stations: Station[] = [];
  for (const { blocks, count } of batchesOf(source)) {
    options.checkCancelled?.();
    requireFit(info, stations.length + count);
    options.onProgress?.(stations.length / (info.traceCount ?? Infinity), 'Reading the traces');
    for (let trace = 0; trace < count; trace++) {
      const position = positionOf(blocks[0], trace);
      stations.push({
        position,
        startS: info.startS,
        traces: mapFour(blocks, (block) => block.samples(trace).slice()),
        offsetM: offset && blocks[0].header(trace, offset),
        dead: !Number.isFinite(position) || blocks.some((block) => block.isDead(trace)),
      });
    }
  }
  return stations;
}

/** The input in memory, with the steps applied. Samples that are not finite stay, so that their stations can be left out. */
export function loadSurvey(input: InputSpec, steps: readonly Step[], options: LoadOptions): Survey {
  const { notify, checkCancelled } = options;
  return withPipeline(
    input,
    steps,
    (pipeline) => {
      const { intervalS, sampleCount } = pipeline.source.info;
      const stations = readStations(pipeline.source, options);
      for (const notice of pipeline.finish().notices) if (notice.code !== 'dead-stations') notify?.(notice);
      return { intervalS, sampleCount, stations };
    },
    { notify, checkCancelled, zeroNonFinite: false },
  );
}
