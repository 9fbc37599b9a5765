import type { RunRequest } from '../../api/methods/jobs.ts';
import type { Notice } from '../../model/notice.ts';
import { newDataset, setNameOf } from '../../model/project/datasets.ts';
import { isSameValue, put, type Edit } from '../../model/project/edits.ts';
import { MAX_NAME_LENGTH, newId, unusedName } from '../../model/project/entry.ts';
import { findEntry, type Dataset, type Project, type QcPlot, type Run } from '../../model/project/project.ts';
import { VERSION } from '../../model/version.ts';
import { inspectInput } from './inspect-input.ts';

/** An output that replaces one which the project knows stays the same dataset, with its picks. */
function outputDataset(project: Project, source: Dataset, run: Run): Dataset {
  const input = { files: run.recipe.output.files };
  const { mode, depthWord } = source;
  const { summary, fingerprints } = inspectInput({ input, depthWord });
  // The azimuth of x is known only while the axes are still the input's.
  const isTurned = run.recipe.steps.some(
    ({ operator, parameters }) => operator === 'rotate' || parameters.frame === 'last-layer',
  );
  const xAzimuthDeg = isTurned ? null : source.xAzimuthDeg;
  const fields = { input, summary, fingerprints, mode, depthWord, xAzimuthDeg, madeByRunId: run.id };
  const replaced = project.datasets.find((dataset) => isSameValue(dataset.input.files, input.files));
  return replaced ? { ...replaced, ...fields } : newDataset(project, { ...fields, name: setNameOf(input.files[0]) });
}

/** What a finished run adds to its project. Nothing, if its dataset was removed meanwhile. */
export function recordOfRun(
  project: Project,
  { datasetId, name, recipe, delays, addsDataset }: RunRequest,
  { durationS, notices }: { durationS: number; notices: Notice[] },
): Edit[] {
  const source = findEntry(project, 'datasets', datasetId);
  if (!source) return [];
  const finishedAt = new Date().toISOString();
  const facts = { datasetId, recipe, finishedAt, durationS, notices, version: VERSION };
  const run: Run = { id: newId(), name: unusedName(name, project.runs), ...facts };
  const plots = delays.map((series): QcPlot => {
    const title = `${series.name} (${run.name})`.slice(0, MAX_NAME_LENGTH);
    return { id: newId(), name: title, datasetId, runId: run.id, origin: 'run', series, visible: false };
  });
  return [
    put('runs', run),
    ...plots.map((plot) => put('qcPlots', plot)),
    ...(addsDataset ? [put('datasets', outputDataset(project, source, run))] : []),
  ];
}
