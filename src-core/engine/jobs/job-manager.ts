import { toErrorRecord } from '../../model/errors.ts';
import { estimateSecondsLeft, isUnfinished, type Job } from '../../model/project/job.ts';
import { newId } from '../../model/project/entry.ts';
import type { ServiceContext, ServicePart } from '../service/context.ts';
import { runTask, type TaskListener } from './task-thread.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

const MOST_KEPT = 50;

interface Tracked {
  job: Job;
  controller: AbortController;
  ended?: Promise<unknown>;
}

const nowS = () => performance.now() / 1000;

/** The jobs that the window lists, with their progress and time left. */
export class JobManager implements ServicePart {
  readonly #tracked = new Map<string, Tracked>();

  constructor(private readonly onChange: (job: Job) => void) {}

  /** One task as a job. Aborting `signal` cancels it, as does the window's list. */
  run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    { name, signal }: { name: string; signal?: AbortSignal },
  ): Promise<TaskResult<Name>> {
    const { job, result } = this.start(name, (listener) => runTask(task, input, listener));
    if (signal?.aborted) this.cancel(job.id);
    signal?.addEventListener('abort', () => this.cancel(job.id), { once: true });
    return result;
  }

  /** For work with more to it than one task. A failure goes into the job, so `result` need not be awaited. */
  start<Result>(
    name: string,
    work: (listener: Required<TaskListener>) => Promise<Result>,
  ): { job: Job; result: Promise<Result> } {
    const progress = { fraction: null, secondsLeft: null, elapsedS: 0 };
    const job: Job = { id: newId(), name, state: 'running', ...progress, notices: [], error: null };
    const tracked: Tracked = { job, controller: new AbortController() };
    if (this.#tracked.size >= MOST_KEPT) this.clearFinished();
    this.#tracked.set(job.id, tracked);
    this.onChange(job);
    return { job, result: this.#follow(tracked, work) };
  }

  list(): Job[] {
    return [...this.#tracked.values()].map(({ job }) => job);
  }

  cancel(id: string): void {
    const tracked = this.#tracked.get(id);
    if (tracked?.job.state !== 'running') return;
    this.#update(tracked, { state: 'cancelling' });
    tracked.controller.abort();
  }

  clearFinished(): void {
    for (const job of this.list()) if (!isUnfinished(job)) this.#tracked.delete(job.id);
  }

  isBusy(): boolean {
    return this.list().some(isUnfinished);
  }

  async close(): Promise<void> {
    for (const id of this.#tracked.keys()) this.cancel(id);
    for (const { ended } of this.#tracked.values()) await ended;
  }

  #update(tracked: Tracked, changes: Partial<Job>): void {
    tracked.job = { ...tracked.job, ...changes };
    this.onChange(tracked.job);
  }

  #follow<Result>(tracked: Tracked, work: (listener: Required<TaskListener>) => Promise<Result>): Promise<Result> {
    const startedS = nowS();
    const update = (changes: Partial<Job>) => this.#update(tracked, { ...changes, elapsedS: nowS() - startedS });
    let first: { fraction: number; atS: number } | undefined;
    const result = work({
      signal: tracked.controller.signal,
      notify: (notice) => update({ notices: [...tracked.job.notices, notice] }),
      progress(fraction) {
        const latest = { fraction, atS: nowS() };
        update({ fraction, secondsLeft: estimateSecondsLeft((first ??= latest), latest) });
      },
    });
    tracked.ended = result.then(
      () => update({ state: 'done', fraction: 1, secondsLeft: null }),
      (thrown: unknown) => {
        const error = toErrorRecord(thrown);
        update({ state: error.code === 'cancelled' ? 'cancelled' : 'failed', secondsLeft: null, error });
      },
    );
    return result;
  }
}

export const createJobManager = ({ emit }: ServiceContext): JobManager =>
  new JobManager((job) => emit('jobs:changed', job));
