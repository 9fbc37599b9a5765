import { cancelledError, toErrorRecord } from '../../model/errors.ts';
import { snapPicks, trackEvent } from './events.ts';
import { describeSource, inspectStation, readHeaderValues } from './headers.ts';
import { OpenSources } from './open-sources.ts';
import { readSamples, readTile } from './tiles.ts';
import type { OpenSource, ViewInput, ViewMethod, ViewReply, ViewRequest, ViewTask } from './view-task.ts';
import { correlateWindow, measureWindow } from './window-scans.ts';

const TASKS: { [Name in ViewMethod]: (input: ViewInput<Name>, open: OpenSource) => ViewTask<Name> } = {
  'view:describe': describeSource,
  'view:tile': readTile,
  'view:headers': readHeaderValues,
  'view:samples': readSamples,
  'view:inspect': inspectStation,
  'view:measure': measureWindow,
  'view:correlate': correlateWindow,
  'view:snap': snapPicks,
  'view:track': trackEvent,
};

const startTask = <Name extends ViewMethod>(method: Name, input: ViewInput<Name>, open: OpenSource): ViewTask<Name> =>
  TASKS[method](input, open);

const SLICE_MS = 4;
/** Files are closed after this, because on Windows an open file cannot be replaced or moved. */
const IDLE_MS = 20_000;

interface Running {
  request: ViewRequest;
  task: ViewTask<ViewMethod>;
  releases: (() => void)[];
}

/** Shares one thread among requests, a slice at a time. Background work runs only when there is no other. */
export class ViewScheduler {
  private readonly waiting: Running[] = [];
  private current: Running | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private readonly sources = new OpenSources(() => this.checkCancelled());

  constructor(private readonly reply: (reply: ViewReply) => void) {}

  add(request: ViewRequest): void {
    const releases: (() => void)[] = [];
    const task = startTask(request.method, request.input, ({ input, steps }) => {
      const { pipeline, release } = this.sources.lease(input, steps);
      releases.push(release);
      return pipeline.source;
    });
    clearTimeout(this.idleTimer);
    if (this.waiting.push({ request, task, releases }) === 1) setImmediate(() => this.runSlice());
  }

  private checkCancelled(): void {
    if (this.current && Atomics.load(this.current.request.cancelled, 0) !== 0) throw cancelledError();
  }

  private runSlice(): void {
    const urgent = this.waiting.findIndex(({ request }) => !request.isBackground);
    const [running] = this.waiting.splice(Math.max(0, urgent), 1);
    this.current = running;
    const reply = this.advance(running);
    if (reply) {
      for (const release of running.releases) release();
      this.reply(reply);
    } else this.waiting.push(running);
    if (this.waiting.length > 0) setImmediate(() => this.runSlice());
    else this.idleTimer = setTimeout(() => this.sources.closeUnused(), IDLE_MS).unref();
  }

  private advance({ request: { id }, task }: Running): ViewReply | undefined {
    try {
      this.checkCancelled();
      for (const until = performance.now() + SLICE_MS; performance.now() < until;) {
        const step = task.next();
        if (step.done) return { id, value: step.value };
      }
      return undefined;
    } catch (error) {
      return { id, error: toErrorRecord(error) };
    }
  }
}
