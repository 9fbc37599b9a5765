import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isatty } from 'node:tty';
import type { SingleBar } from 'cli-progress';
import { formatRecipe } from '../engine/files/recipe-files.ts';
import { runRecipe, type Progress, type RunOptions, type RunResult } from '../engine/executor/run-recipe.ts';
import type { Recipe } from '../model/recipe.ts';
import { printNotice } from './terminal.ts';
import { descriptorOf } from '../model/recipe-paths.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Watchers = Required<Pick<RunOptions, 'signal' | 'onProgress' | 'notify'>>;

async function createProgressBar(unit: string): Promise<{ show(progress: Progress): void; hide(): void }> {
  const library = isatty(2) ? (await import('cli-progress')).default : undefined;
  let bar: SingleBar | undefined;
  return {
    show({ done, total }) {
      if (!library || total === null || (!bar && done >= total)) return;
      if (!bar) {
        const format = `{bar} {percentage}%  {value} of {total} ${unit}, {eta_formatted} left`;
        bar = new library.SingleBar({ format, clearOnComplete: true, linewrap: true }, library.Presets.shades_classic);
        bar.start(total, done);
      }
      bar.update(done);
    },
    hide() {
      bar?.stop();
      bar = undefined;
    },
  };
}

/**
 * Runs work with a progress bar on a terminal, its notices printed, and Ctrl-C turned into a clean cancel.
 * Work that may block on a pipe would not hear the signal, and is left to die of it.
 */
export async function watch<T>(
  work: (watchers: Watchers) => Promise<T>,
  { unit = 'traces', mayBlock = false } = {},
): Promise<T> {
  const bar = await createProgressBar(unit);
  const controller = new AbortController();
  const cancel = () => controller.abort();
  for (const signal of mayBlock ? [] : STOP_SIGNALS) process.once(signal, cancel);
  try {
    return await work({
      signal: controller.signal,
      onProgress: (progress) => bar.show(progress),
      notify(notice) {
        bar.hide();
        printNotice(notice);
      },
    });
  } finally {
    bar.hide();
    for (const signal of STOP_SIGNALS) process.off(signal, cancel);
  }
}

function isPipe(path: string): boolean {
  try {
    return descriptorOf(path, 'read') !== undefined || !statSync(path).isFile();
  } catch {
    // The job itself will say what is wrong with the path, or create it.
    return false;
  }
}

export function runWatchedRecipe(
  recipe: Recipe,
  options: Pick<RunOptions, 'force' | 'threads' | 'protectedPaths'> & { saveRecipe?: string },
): Promise<RunResult> {
  const { force, threads, protectedPaths, saveRecipe } = options;
  const addFiles: RunOptions['addFiles'] = (files) => {
    if (saveRecipe !== undefined) files.write(saveRecipe, formatRecipe(recipe, dirname(resolve(saveRecipe))));
  };
  const mayBlock = [...recipe.input.files, ...recipe.output.files].some(isPipe);
  return watch((watchers) => runRecipe(recipe, { force, threads, protectedPaths, addFiles, ...watchers }), {
    mayBlock,
  });
}
