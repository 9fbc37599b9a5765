import type { Handlers } from '../../api/method.ts';
import type { analysisMethods } from '../../api/methods/analysis.ts';
import { analysisJobName } from '../../model/analysis/wording.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { createJobManager } from '../jobs/job-manager.ts';
import { runTask } from '../jobs/task-thread.ts';
import type { ServiceContext } from './context.ts';

export function analysisHandlers(context: ServiceContext): Handlers<typeof analysisMethods> {
  const jobs = context.use(createJobManager);
  const checked = <Request extends { input: InputSpec }>(request: Request): Request => ({
    ...request,
    input: context.paths.checkInput(request.input),
  });
  return {
    'analysis:run': (request, { signal }) =>
      jobs.run('analysis', checked(request), { name: analysisJobName(request.name), signal }),
    'analysis:sections': (request, { signal }) => runTask('analysisSections', checked(request), { signal }),
    'analysis:document': (request, { signal }) => runTask('analysisDocument', checked(request), { signal }),
  };
}
