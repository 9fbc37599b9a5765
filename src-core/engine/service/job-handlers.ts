import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Handlers } from '../../api/method.ts';
import type { jobMethods, RunRequest } from '../../api/methods/jobs.ts';
import { describeError, toErrorRecord } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import { toChanges } from '../../model/project/edits.ts';
import { mapRecipePaths } from '../../model/recipe-paths.ts';
import type { Recipe } from '../../model/recipe.ts';
import { createJobManager } from '../jobs/job-manager.ts';
import { runTask, type TaskListener } from '../jobs/task-thread.ts';
import { recordOfRun } from '../project/record-run.ts';
import { formatRecipe } from '../files/recipe-files.ts';
import { writeFileWhole } from '../files/staged-files.ts';
import type { ServiceContext } from './context.ts';
import { createProjectSession } from './project-session.ts';

async function runAndRecord(context: ServiceContext, request: RunRequest, listener: Required<TaskListener>) {
  const session = context.use(createProjectSession);
  const startedMs = performance.now();
  const { notices } = await runTask('runRecipe', request, listener);
  const durationS = (performance.now() - startedMs) / 1000;
  try {
    const { project } = session.read(request.folder);
    session.save(request.folder, toChanges(project, recordOfRun(project, request, { durationS, notices })));
  } catch (error) {
    const reason = describeError(toErrorRecord(error));
    listener.notify(
      warning('run-not-recorded', `The files were written, but the project does not list them. ${reason}`),
    );
  }
}

export function jobHandlers(context: ServiceContext): Handlers<typeof jobMethods> {
  const { paths } = context;
  const jobs = context.use(createJobManager);

  function checkRecipe(recipe: Recipe): Recipe {
    // Mapping passes over `-` and `fd:N`, which mean nothing in a window.
    for (const file of [...recipe.input.files, ...recipe.output.files]) paths.check(file);
    return mapRecipePaths(recipe, (path) => paths.check(path));
  }

  return {
    'jobs:list': () => jobs.list(),
    'jobs:cancel': ({ id }) => jobs.cancel(id),
    'jobs:clearFinished': () => jobs.clearFinished(),
    'jobs:runRecipe'(asked) {
      const request = {
        ...asked,
        folder: paths.check(asked.folder),
        recipe: checkRecipe(asked.recipe),
        recipePath: asked.recipePath === undefined ? undefined : paths.check(asked.recipePath),
      };
      return jobs.start(request.name, (listener) => runAndRecord(context, request, listener)).job;
    },
    'recipes:save'({ path, recipe }) {
      const protectedPaths = checkRecipe(recipe).input.files;
      writeFileWhole(paths.check(path), formatRecipe(recipe, dirname(path)), { force: true, protectedPaths });
    },
    'recipes:existingOutputs': (asked) => asked.paths.filter((path) => existsSync(paths.check(path))),
  };
}
