import { OLD_PROGRAM_SUMMARIES } from '../legacy/program-summaries.ts';

export interface CommandEntry {
  summary: string;
  /** Loaded only when it is run, so that a pipe filter starts quickly. */
  load(): Promise<{ run(args: string[]): Promise<void> | void }>;
  /** Listed apart in the help. */
  isOldProgram?: boolean;
}

const oldPrograms = Object.entries(OLD_PROGRAM_SUMMARIES).map(([name, summary]): [string, CommandEntry] => [
  name,
  {
    summary,
    load: async () => (await import('./commands/old-program.ts')).oldProgramCommand(name),
    isOldProgram: true,
  },
]);

/** An operator with examples is a command too, and needs an entry only if it has flags of its own. */
export const COMMANDS: Record<string, CommandEntry> = {
  app: { summary: 'Open the workbench', load: () => import('./commands/app.ts') },
  serve: { summary: 'Serve the workbench to a browser', load: () => import('./commands/serve.ts') },
  demo: { summary: 'Write the example project', load: () => import('./commands/demo.ts') },
  info: { summary: 'Describe a trace file or a set', load: () => import('./commands/info.ts') },
  convert: { summary: 'Write a file or a set in another format', load: () => import('./commands/convert.ts') },
  picks: { summary: 'Show how a pick file is read, or convert it', load: () => import('./commands/picks.ts') },
  strip: { summary: "Remove one layer's delay from a rotated set", load: () => import('./commands/strip.ts') },
  analyze: { summary: 'Find the layers of a VSP or a line, with errors', load: () => import('./commands/analyze.ts') },
  split: { summary: 'Measure the splitting of a two-component record', load: () => import('./commands/split.ts') },
  run: { summary: 'Repeat the steps of a saved recipe', load: () => import('./commands/run.ts') },
  concat: { summary: 'Join sets that were processed in ranges', load: () => import('./commands/concat.ts') },
  flow: { summary: 'Run a pipeline of the old programs in one process', load: () => import('./commands/flow.ts') },
  link: { summary: "Put the old programs' names in a folder, for scripts", load: () => import('./commands/link.ts') },
  mctshift: { summary: "FreeUSP's layer stripping", load: () => import('./commands/mctshift.ts'), isOldProgram: true },
  ...Object.fromEntries(oldPrograms),
};
