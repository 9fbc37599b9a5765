import type { InputOf } from '../../src-core/api/contract.ts';
import { isUnfinished, type Job } from '../../src-core/model/project/job.ts';
import { host } from '../host/host.ts';
import { project } from './project.svelte.ts';

/** The engine's background jobs, oldest first. */
class Jobs {
  all = $state.raw<Job[]>([]);
  readonly running = $derived(this.all.filter(isUnfinished));

  async load(): Promise<void> {
    this.all = await host.call('jobs:list');
  }

  update(job: Job): void {
    const index = this.all.findIndex(({ id }) => id === job.id);
    this.all = index < 0 ? [...this.all, job] : this.all.with(index, job);
  }

  /** Resolves once the job has started. The engine records the run when it ends. */
  async runRecipe(request: Omit<InputOf<'jobs:runRecipe'>, 'folder'>): Promise<Job> {
    await project.flush();
    return host.call('jobs:runRecipe', { ...request, folder: project.folder ?? '' });
  }

  async clearFinished(): Promise<void> {
    await host.call('jobs:clearFinished');
    await this.load();
  }
}

export const jobs = new Jobs();
