import { availableParallelism } from 'node:os';
import { setImmediate as letEventsRun } from 'node:timers/promises';
import { delayCsvLines } from '../../formats/tables/delay-table.ts';
import { xgraphLines } from '../../formats/tables/xgraph.ts';
import type { ByteSink } from '../../model/bytes.ts';
import { cancelledError, fromErrorRecord } from '../../model/errors.ts';
import type { Notice, Notify } from '../../model/notice.ts';
import type { LazySeries, QcSeries } from '../../model/qc-series.ts';
import type { OutputSpec, Recipe } from '../../model/recipe.ts';
import { InputFiles } from '../files/input-files.ts';
import { runJobWorker, type WorkerOutcome } from './job-workers.ts';
import { openJob, WorkQueue, type Job } from './job.ts';
import { StagedFiles } from '../files/staged-files.ts';

/** A worker takes about as long to start as one thread takes over this much input. */
const BYTES_WORTH_A_THREAD = 64 * 2 ** 20;
/** Past this, memory traffic and the disk set the pace. */
const MOST_THREADS_BY_DEFAULT = 4;
const MOST_BATCHES_IN_CHUNK = 16;
const LEAST_CHUNKS_PER_THREAD = 16;
const PROGRESS_INTERVAL_MS = 100;
const CHARACTERS_IN_ONE_WRITE = 2 ** 14;

export interface Progress {
  done: number;
  /** Null while reading a pipe. */
  total: number | null;
}

export interface RunOptions {
  /** Replace outputs that exist. Inputs are never replaced. */
  force?: boolean;
  /** Further files that no output may replace, such as the pick files that the recipe was made from. */
  protectedPaths?: readonly string[];
  /** By default, chosen from the size of the job. No result depends on it, or on `batchCapacity`. */
  threads?: number;
  batchCapacity?: number;
  signal?: AbortSignal;
  /** For a host that cannot deliver `signal` while the thread is busy: polled for each batch, and stops by throwing. */
  checkCancelled?: () => void;
  onProgress?: (progress: Progress) => void;
  /** Hears each notice as it arises. They are also in the result. */
  notify?: Notify;
  /** Adds files that must appear with the job's own outputs or not at all. */
  addFiles?: (files: StagedFiles) => void;
}

export interface RunResult {
  /** Every file written. */
  files: string[];
  traceCount: number;
  notices: Notice[];
  series: QcSeries[];
}

function chooseThreadCount({ pipeline, output }: Job, wanted: number | undefined): number {
  const { traceCount } = pipeline.source.info;
  if (traceCount === null || !output.seekable) return 1;
  const worthwhile = Math.ceil(pipeline.inputFiles.totalBytes / BYTES_WORTH_A_THREAD);
  return Math.max(
    1,
    Math.min(traceCount, wanted ?? Math.min(worthwhile, availableParallelism(), MOST_THREADS_BY_DEFAULT)),
  );
}

/** This thread works too, and lets events run between batches so that progress and cancelling get through. */
async function writeAllTraces(
  recipe: Recipe,
  job: Job,
  staged: StagedFiles,
  options: RunOptions & { checkCancelled: () => void },
): Promise<number> {
  const { source, batchCapacity, inputFiles, ledger } = job.pipeline;
  const total = source.info.traceCount;
  const threads = chooseThreadCount(job, options.threads);
  const fairShare = Math.ceil((total ?? 0) / (threads * LEAST_CHUNKS_PER_THREAD));
  const queue = new WorkQueue(
    threads === 1 ? Number.MAX_SAFE_INTEGER : Math.min(fairShare, MOST_BATCHES_IN_CHUNK * batchCapacity),
  );
  const shared = {
    recipe,
    batchCapacity,
    chunkTraces: queue.chunkTraces,
    queueMemory: queue.memory,
    computed: ledger.computed,
  };
  const workers = Array.from({ length: threads - 1 }, (_, index) =>
    runJobWorker({ ...shared, threadIndex: index + 1, inputs: inputFiles.descriptors, outputs: staged.descriptors }),
  );
  let outcomes: WorkerOutcome[];
  try {
    let lastReportMs = performance.now();
    for (const batches = queue.work(job); !batches.next().done;) {
      options.checkCancelled();
      if (performance.now() - lastReportMs < PROGRESS_INTERVAL_MS) continue;
      options.onProgress?.({ done: queue.tracesDone, total });
      await letEventsRun();
      lastReportMs = performance.now();
    }
  } catch (error) {
    queue.stop();
    throw error;
  } finally {
    // The files must stay open until no worker can write to them.
    outcomes = await Promise.all(workers);
  }
  for (const outcome of outcomes) {
    if ('error' in outcome) throw fromErrorRecord(outcome.error);
    ledger.merge(outcome.findings);
  }
  options.onProgress?.({ done: queue.tracesDone, total: queue.tracesDone });
  return queue.tracesDone;
}

function writeLines(sink: ByteSink, lines: Iterable<string>): void {
  let [text, position] = ['', 0];
  function flush(): void {
    const bytes = new TextEncoder().encode(text);
    sink.write(bytes, position);
    [text, position] = ['', position + bytes.length];
  }
  for (const line of lines) if ((text += line).length >= CHARACTERS_IN_ONE_WRITE) flush();
  flush();
}

/** A command that only writes the points to a file then needs no memory for them. */
function listedOnDemand({ points, ...description }: LazySeries): QcSeries {
  let listed: QcSeries['points'] | undefined;
  return {
    ...description,
    get points() {
      return (listed ??= [...points]);
    },
  };
}

/** Opened before the traces are written, so that a name in the way stops the job at once. */
function stageDelayFiles({ delayGraph, delayTable }: OutputSpec, staged: StagedFiles): (series: LazySeries[]) => void {
  const wanted = [
    { path: delayGraph, format: xgraphLines },
    { path: delayTable, format: delayCsvLines },
  ].flatMap(({ path, format }) => (path === undefined ? [] : [{ sink: staged.create(path), format }]));
  return (series) => {
    for (const { sink, format } of wanted) writeLines(sink, format(series));
  };
}

/** The one executor: every command, and the workbench, runs its job through here. Outputs appear whole or not at all. */
export async function runRecipe(recipe: Recipe, options: RunOptions = {}): Promise<RunResult> {
  const notices: Notice[] = [];
  function notify(notice: Notice): void {
    if (notices.some(({ message }) => message === notice.message)) return;
    notices.push(notice);
    options.notify?.(notice);
  }
  function checkCancelled(): void {
    options.checkCancelled?.();
    if (options.signal?.aborted) throw cancelledError();
  }

  const inputFiles = new InputFiles();
  const staged = new StagedFiles({ ...options, inputFiles, notify });
  let job: Job | undefined;
  try {
    const { batchCapacity } = options;
    job = openJob(recipe, {
      inputFiles,
      notify,
      checkCancelled,
      batchCapacity,
      threadIndex: 0,
      createSink: (path) => staged.create(path),
    });
    const writeDelayFiles = stageDelayFiles(recipe.output, staged);
    options.addFiles?.(staged);
    job.output.begin();
    const traceCount = await writeAllTraces(recipe, job, staged, { ...options, checkCancelled });
    const { series, notices: fromSteps } = job.pipeline.finish();
    [...inputFiles.checkUnchanged(), ...fromSteps, ...job.output.finish(traceCount)].forEach(notify);
    writeDelayFiles(series);
    // A signal is read in the event loop's polling phase, which may not come before the first pause ends.
    await letEventsRun();
    await letEventsRun();
    checkCancelled();
    return { files: staged.commit(), traceCount, notices, series: series.map(listedOnDemand) };
  } finally {
    staged.discard();
    job?.pipeline.close();
  }
}
