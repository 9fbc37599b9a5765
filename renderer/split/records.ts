import { onMount } from 'svelte';
import { filterRecord } from '../../src-core/analysis/split/filter-record.ts';
import { measureSplitting } from '../../src-core/analysis/split/measure.ts';
import { describeError, toErrorRecord } from '../../src-core/model/errors.ts';
import { applyEdits, type Edit, isSameValue, put } from '../../src-core/model/project/edits.ts';
import { newId, unusedName } from '../../src-core/model/project/entry.ts';
import type { Project } from '../../src-core/model/project/project.ts';
import { settingsFor, type SplitRecordEntry, type SplitRequest } from '../../src-core/model/split/entries.ts';
import type { RecordSource } from '../../src-core/model/split/split.ts';
import { counted } from '../../src-core/model/wording.ts';
import { host } from '../host/host.ts';
import { useCommand } from '../state/commands.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { toast } from '../state/toasts.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { fileNameOf } from '../ui/path-text.ts';
import { bench, SPLIT_VIEW } from './bench.svelte.ts';
import { loadRecord, sourceOf } from './load-record.ts';
import { newMeasurement } from './measurements.ts';

/** Faults that the side panel can mend, so the record is added in spite of them. */
const MENDABLE = ['missing-orientation', 'parallel-components', 'which-traces'];

function entryFor(data: Project, source: RecordSource, name: string): SplitRecordEntry {
  const known = data.splitRecords.find((entry) => isSameValue(sourceOf(entry), source));
  return (
    known ?? { id: newId(), name: unusedName(name, data.splitRecords), ...source, settings: null, method: 'eigenvalue' }
  );
}

async function nameOf(source: RecordSource): Promise<string> {
  try {
    return (await loadRecord(source)).record.name;
  } catch (error) {
    if (!MENDABLE.includes(toErrorRecord(error).code)) throw error;
    return fileNameOf(source.files[0]);
  }
}

export async function addRecord(files: string[]): Promise<void> {
  const name = await nameOf({ files });
  const entry = entryFor(project.data, { files }, name);
  project.edit('Open record', put('splitRecords', entry));
  bench.show(entry.id);
}

async function openRecord(): Promise<void> {
  const title = 'Open a record: its SAC components, or one SU or SEG-Y file';
  const files = await host.chooseFiles({ title, multiple: true });
  if (files.length > 0) await addRecord(files);
}

/** For files that have moved. Its measurements follow, since they were made on the same recording. */
export async function relinkRecord(entry: SplitRecordEntry): Promise<void> {
  const files = await host.chooseFiles({ title: `Find the files of ${entry.name}`, multiple: true });
  if (files.length === 0) return;
  await nameOf({ ...sourceOf(entry), files });
  const measurements = project.data.splitMeasurements.filter(({ recordId }) => recordId === entry.id);
  const edits = measurements.map((measurement) => put('splitMeasurements', { ...measurement, files }));
  project.edit('Relink record', put('splitRecords', { ...entry, files }), ...edits);
}

async function measureRequest(data: Project, request: SplitRequest): Promise<Edit[]> {
  const { record } = await loadRecord(request.source);
  const settings = settingsFor(request, record.backAzimuthDeg);
  const analysis = measureSplitting(filterRecord(record, settings.band), settings);
  const entry = { ...entryFor(data, request.source, request.name ?? record.name), settings };
  const measurement = newMeasurement(entry, record, { settings, method: 'eigenvalue' }, analysis);
  return [put('splitRecords', entry), put('splitMeasurements', measurement)];
}

/** Measures every row of a table, as one step to undo, and leaves the results to be reviewed. */
async function importBatch(): Promise<void> {
  const path = (await host.chooseFiles({ title: 'Measure a table of records and windows' })).at(0);
  if (path === undefined) return;
  const { rows, notices } = await host.call('split:readBatch', { path });
  for (const { level, message } of notices) toast(message, { tone: level });
  const [folder, edits, failures] = [project.folder, [] as Edit[], [] as string[]];
  let data = project.data;
  for (const { line, request } of rows) {
    try {
      const added = await measureRequest(data, request);
      data = applyEdits(data, added);
      edits.push(...added);
    } catch (error) {
      failures.push(`Line ${line}: ${describeError(toErrorRecord(error))}`);
    }
    if (project.folder !== folder) return;
  }
  project.edit('Measure table', ...edits);
  if (edits.length > 0) bench.show(edits[0].id);
  const tally = `Measured ${rows.length - failures.length} of ${counted(rows.length, 'row')}.`;
  if (failures.length > 0) toast(`${tally} ${failures.slice(0, 3).join(' ')}`, { tone: 'danger' });
  else toast(`${tally} Review them under Results.`, { tone: 'success' });
}

/** Whether dropped files are meant as a record: SAC by its usual names, or a trace file dropped on this view. */
export function looksLikeRecord([path]: readonly string[]): boolean {
  return /\.(sac|[a-z][hlnp][enz12rt])$/i.test(path) || (view.mainView === SPLIT_VIEW && /\.(su|se?gy)$/i.test(path));
}

/** Binds the commands that work from any view. A project that has only records starts on them. */
export function useRecordCommands(): void {
  useCommand('split.open', openRecord);
  useCommand('split.batch', importBatch);
  onMount(() => {
    if (project.data.datasets.length === 0 && bench.entry) view.mainView = SPLIT_VIEW;
  });
}
