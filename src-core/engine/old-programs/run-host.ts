import type { OpenContext } from '../../formats/trace-format.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import type { Notify } from '../../model/notice.ts';
import type { InputFiles } from '../files/input-files.ts';
import type { StagedFiles } from '../files/staged-files.ts';

/** What the parts of one run of old programs share. */
export interface RunHost {
  inputFiles: InputFiles;
  staged: StagedFiles;
  workspace: Workspace;
  batchCapacity: number;
  notify: Notify;
}

export function openContext(
  { inputFiles, notify }: Pick<RunHost, 'inputFiles' | 'notify'>,
  headersFile?: string,
): OpenContext {
  return { overrides: { headersFile }, notify, openCompanion: (path) => inputFiles.openIfPresent(path) };
}
