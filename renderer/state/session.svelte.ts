// Keeps the page in step with the engine: which project is open, what other windows saved, and how jobs are going.
import { ShearstripError } from '../../src-core/model/errors.ts';
import type { Job } from '../../src-core/model/project/job.ts';
import type { ProjectSnapshot } from '../../src-core/model/project/project.ts';
import { host } from '../host/host.ts';
import { jobs } from './jobs.svelte.ts';
import { project } from './project.svelte.ts';
import { theme } from './theme.svelte.ts';
import { attempt, showError, toast } from './toasts.svelte.ts';
import { view } from './view.svelte.ts';

export const session = $state({ isReady: false, isConnected: true });

function show(snapshot: ProjectSnapshot | null, datasetId: string | null = null): void {
  if (!snapshot) return project.close();
  const { folder } = snapshot;
  if (folder === project.folder) return;
  project.open(snapshot, {
    save: (changes) => host.call('project:save', { folder, changes }),
    readIfChanged: (revision) => host.call('project:readIfChanged', { folder, revision }),
  });
  view.selectDataset(datasetId);
}

async function ensureSaved(): Promise<void> {
  await project.flush();
  if (!project.saveError) return;
  const { problem, remedy } = project.saveError;
  throw new ShearstripError('unsaved', `This project stays open, as its last edits are not saved. ${problem}`, remedy);
}

export async function openProject(path: string, { mustExist = true } = {}): Promise<void> {
  await ensureSaved();
  show(await host.call('project:open', { path, mustExist }));
}

export async function openExample(): Promise<void> {
  await ensureSaved();
  show(await host.call('project:openExample'));
}

export async function closeProject(): Promise<void> {
  await ensureSaved();
  await host.call('project:close');
  show(null);
}

async function followEngine(): Promise<void> {
  await ensureSaved();
  show(await host.call('project:current'));
}

function hearOfJob(job: Job): void {
  jobs.update(job);
  if (job.state === 'failed') showError(job.error);
}

function hearOfConnection(isConnected: boolean): void {
  if (isConnected && !session.isConnected) {
    toast('The engine is back.', { tone: 'success' });
    void attempt(() => Promise.all([project.refresh(), jobs.load()]));
  }
  session.isConnected = isConnected;
}

export async function startSession(): Promise<void> {
  host.onConnection(hearOfConnection);
  host.on('jobs:changed', hearOfJob);
  host.on('project:opened', ({ folder }) => void (folder !== project.folder && attempt(followEngine)));
  host.on('project:saved', ({ folder }) => void (folder === project.folder && project.refresh()));
  await attempt(async () => {
    const asked = [host.call('preferences:read'), host.call('project:current'), jobs.load()] as const;
    const [preferences, snapshot] = await Promise.all(asked);
    theme.chosen = preferences.theme ?? null;
    show(snapshot, preferences.datasetId);
  });
  session.isReady = true;
}
