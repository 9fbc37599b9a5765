import type { SurveyMode } from '../layers.ts';
import { newId, unusedName } from './entry.ts';
import { datasetSchema, type Dataset, type DatasetSummary, type Project } from './project.ts';
import type { InputSpec } from '../recipe.ts';

type DatasetFields = Pick<Dataset, 'name' | 'input' | 'fingerprints' | 'summary' | 'mode'> & Partial<Dataset>;

export function newDataset(project: Project, fields: DatasetFields): Dataset {
  return datasetSchema.parse({ ...fields, id: newId(), name: unusedName(fields.name, project.datasets) });
}

/** It can be viewed, picked and put through a flow, but has nothing to rotate or strip. */
export const isLoneComponent = ({ files, packing }: InputSpec): boolean => files.length === 1 && !packing;

/** `line` for `/data/line.11`, `line_11.sgy` and `line.sgy`. */
export function setNameOf(path: string): string {
  const name = path.replace(/^.*[/\\]/, '');
  return name.replace(/[._-][12]{2}(\.[a-z]\w*)?$|\.[a-z]\w*$/i, '') || name;
}

const spanOf = (range: readonly number[] | null) => (range ? Math.abs(range[1] - range[0]) : 0);

/** Only a proposal, which the user sees and can change: a well's receivers lie far below the surface. */
export function likelyMode({ cdpRange, depthRangeM }: DatasetSummary): SurveyMode {
  const goesDown = depthRangeM !== null && Math.min(...depthRangeM) >= 0 && spanOf(depthRangeM) > 0;
  return goesDown && spanOf(depthRangeM) > 2 * spanOf(cdpRange) ? 'vsp' : 'reflection';
}

/** What a dataset's horizons and curves run along. */
export const alongOf = ({ mode }: Dataset): 'cdp' | 'depth' => (mode === 'vsp' ? 'depth' : 'cdp');

export const POSITION_LABELS = { cdp: 'CDP', depth: 'Depth (m)' } as const;

/** The CDPs or depths of the two ends, the lesser first. */
export function positionRange({ mode, summary }: Dataset): [number, number] {
  const [first, last] = (mode === 'vsp' ? summary.depthRangeM : summary.cdpRange) ?? [0, 0];
  return [Math.min(first, last), Math.max(first, last)];
}

export function lastSampleMs({ startMs, sampleCount, intervalMs }: DatasetSummary): number {
  return startMs + (sampleCount - 1) * intervalMs;
}
