import { statSync } from 'node:fs';
import type { InputSpec, Step } from '../../model/recipe.ts';
import { openPipeline, type Pipeline } from '../executor/pipeline.ts';

/** Enough for before, after, and a turned copy of each. */
const MOST_KEPT = 6;

/** Changes when a file is replaced or written to. Opening the file is what reports one that is missing. */
export function fileStamps({ files }: InputSpec): string {
  return files
    .map((file) => {
      try {
        const { ino, size, mtimeMs } = statSync(file);
        return `${ino}:${size}:${mtimeMs}`;
      } catch {
        return 'missing';
      }
    })
    .join();
}

/** Keeps the latest pipelines open, since preparing a step may scan every header. */
export class OpenSources {
  private readonly kept = new Map<string, { pipeline: Pipeline; users: number }>();

  constructor(private readonly checkCancelled: () => void) {}

  /** The pipeline stays open at least until `release` is called. */
  lease(input: InputSpec, steps: Step[]): { pipeline: Pipeline; release: () => void } {
    const key = JSON.stringify([input, steps, fileStamps(input)]);
    const entry = this.kept.get(key) ?? {
      pipeline: openPipeline(input, steps, { checkCancelled: this.checkCancelled }),
      users: 0,
    };
    entry.users++;
    this.kept.delete(key);
    this.kept.set(key, entry);
    this.closeUnused(MOST_KEPT);
    return { pipeline: entry.pipeline, release: () => entry.users-- };
  }

  /** The least recently used go first. */
  closeUnused(keep = 0): void {
    for (const [key, { pipeline, users }] of this.kept) {
      if (this.kept.size <= keep) return;
      if (users > 0) continue;
      pipeline.close();
      this.kept.delete(key);
    }
  }
}
