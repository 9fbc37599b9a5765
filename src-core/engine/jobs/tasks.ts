import type { Notify } from '../../model/notice.ts';

/** What a task gets on its worker thread. */
export interface TaskContext {
  /** From 0 to 1. Call it as often as is convenient. */
  progress: (fraction: number) => void;
  notify: Notify;
  /** Throws if the job was cancelled. A busy thread hears no messages, so long loops must call it. */
  checkCancelled: () => void;
  /** Aborted when the thread is idle, and by the two calls above when it is busy. */
  signal: AbortSignal;
}

/**
 * Everything that can run in the background: `(input, context: TaskContext) => result`, where input and result
 * survive a structured clone. Each is loaded only by the thread that runs it.
 */
export const TASKS = {
  analysis: async () => (await import('./analysis-task.ts')).analysisTask,
  analysisSections: async () => (await import('../analysis/documents.ts')).sectionsOf,
  analysisDocument: async () => (await import('../analysis/documents.ts')).formatDocument,
  runRecipe: async () => (await import('./recipe-task.ts')).runRecipeTask,
  inspectInput: async () => (await import('../project/inspect-input.ts')).inspectInput,
  stationPositions: async () => (await import('../project/inspect-input.ts')).stationPositions,
};

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;
