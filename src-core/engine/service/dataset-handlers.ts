import type { Handlers } from '../../api/method.ts';
import type { datasetMethods } from '../../api/methods/datasets.ts';
import { runTask } from '../jobs/task-thread.ts';
import { assignByName } from '../project/assign-files.ts';
import { fileState, findFiles } from '../project/fingerprints.ts';
import { inspectInput } from '../project/inspect-input.ts';
import { attempt } from '../files/system-errors.ts';
import type { ServiceContext } from './context.ts';

export const datasetHandlers = ({ paths }: ServiceContext): Handlers<typeof datasetMethods> => ({
  'datasets:assign': (asked) => assignByName(asked.paths.map((path) => paths.check(path))),
  'datasets:inspect'(survey, { signal }) {
    const { packing } = paths.checkInput(survey.input);
    // Marked components are sorted out by reading every header, which must not hold up the engine.
    return packing?.kind === 'marked' ? runTask('inspectInput', survey, { signal }) : inspectInput(survey);
  },
  'datasets:checkFiles': ({ files, fingerprints }) =>
    fingerprints.map((known, index) => (paths.allows(files[index]) ? fileState(files[index], known) : 'missing')),
  'datasets:findFiles': ({ folder, files, fingerprints }) =>
    attempt(folder, 'read', () => findFiles(paths.check(folder), files, fingerprints)),
});
