// Notices trace files that have moved or changed, and links a dataset to them again.
import { SvelteMap } from 'svelte/reactivity';
import { on } from 'svelte/events';
import type { FileState } from '../../src-core/api/methods/datasets.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';
import { put } from '../../src-core/model/project/edits.ts';
import type { Dataset } from '../../src-core/model/project/project.ts';
import { host } from '../host/host.ts';
import { jobs } from '../state/jobs.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { toast } from '../state/toasts.svelte.ts';
import { fileNameOf, folderOf } from '../ui/path-text.ts';

const states = new SvelteMap<string, FileState[]>();

const knownFiles = ({ input, fingerprints }: Dataset) => ({ files: input.files, fingerprints });
const keyOf = (dataset: Dataset) => JSON.stringify(knownFiles(dataset));

/** One for each file. Until they have been checked, files count as present, so the first picture need not wait. */
export function fileStatesOf(dataset: Dataset): FileState[] {
  return states.get(keyOf(dataset)) ?? dataset.input.files.map(() => 'present');
}

export function worstFileState(dataset: Dataset): FileState {
  const all = fileStatesOf(dataset);
  return all.find((state) => state === 'missing') ?? all.find((state) => state === 'changed') ?? 'present';
}

export async function checkFiles(): Promise<void> {
  const check = async (dataset: Dataset) =>
    states.set(keyOf(dataset), await host.call('datasets:checkFiles', knownFiles(dataset)));
  await Promise.allSettled(project.data.datasets.map(check));
}

/** Checks when a dataset's files are set, when a job starts or ends, and when the user comes back to the window. */
export function useFileChecks(): void {
  const occasion = $derived([jobs.running.length, ...project.data.datasets.map(keyOf)].join());
  $effect(() => {
    if (occasion) queueMicrotask(() => void checkFiles());
  });
  $effect(() => on(window, 'focus', () => void checkFiles()));
}

/** Takes the files as they now are. Picks and layers stay. */
export async function acceptFiles(dataset: Dataset, files = dataset.input.files): Promise<void> {
  const input = { ...dataset.input, files };
  const { summary, fingerprints } = await host.call('datasets:inspect', { input, depthWord: dataset.depthWord });
  project.edit(`Relink ${dataset.name}`, put('datasets', { ...dataset, input, summary, fingerprints }));
  const isSame = fingerprints.every(({ digest }, index) => digest === dataset.fingerprints[index].digest);
  if (isSame) toast('The files were found, with the same contents.', { tone: 'success' });
  else toast('The files differ from those that were picked on. Check the horizons.', { tone: 'warning' });
}

export async function relink(dataset: Dataset): Promise<void> {
  const chosen = (await host.chooseFiles({ title: `Find any one file of ${dataset.name}` })).at(0);
  if (chosen === undefined) return;
  const folder = folderOf(chosen);
  const found = await host.call('datasets:findFiles', { ...knownFiles(dataset), folder });
  const before = fileStatesOf(dataset);
  const files = dataset.input.files.map((file, index) => {
    if (found[index] !== null || before[index] === 'present') return found[index] ?? file;
    const problem = `No file here has the name or the contents of ${fileNameOf(file)}.`;
    const remedy = 'Try another folder, or choose each file under Edit, Dataset settings.';
    throw new ShearstripError('not-found', problem, remedy, { file: folder });
  });
  await acceptFiles(dataset, files);
}
