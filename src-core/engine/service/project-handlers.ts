import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Handlers } from '../../api/method.ts';
import { preferencesSchema, type projectMethods } from '../../api/methods/project.ts';
import { readRevision } from '../../catalog/catalog.ts';
import type { Change } from '../../model/project/edits.ts';
import { entryPaths } from '../../model/project/paths.ts';
import type { ServiceContext } from './context.ts';
import { createProjectSession } from './project-session.ts';
import { readPreference, writePreference } from './user-data.ts';

/** A saved path is trusted when the project is next opened, so a new one that exists must be open already. */
function checkNewPaths({ paths }: ServiceContext, changes: readonly Change[]): void {
  for (const { after } of changes) {
    for (const path of after ? entryPaths(after) : []) if (existsSync(path)) paths.check(path);
  }
}

export function projectHandlers(context: ServiceContext): Handlers<typeof projectMethods> {
  const { paths, dataFolder } = context;
  const session = context.use(createProjectSession);
  const preferencesFile = join(dataFolder, 'preferences.json');
  const preferences = () => readPreference(preferencesFile, preferencesSchema) ?? {};
  return {
    'project:current': () => session.current(),
    'project:open': ({ path, mustExist }) => session.open(paths.check(path), mustExist),
    async 'project:openExample'() {
      const folder = join(dataFolder, 'example');
      (await import('../project/example-project.ts')).ensureExampleProject(folder);
      return session.open(folder);
    },
    'project:close'() {
      session.close();
      context.emit('project:opened', { folder: null });
    },
    'project:readIfChanged': ({ folder, revision }) =>
      readRevision(paths.check(folder)) === revision ? null : session.read(folder),
    'project:save'({ folder, changes }) {
      checkNewPaths(context, changes);
      return session.save(paths.check(folder), changes);
    },
    'preferences:read': preferences,
    'preferences:update': (changed) => writePreference(preferencesFile, { ...preferences(), ...changed }),
  };
}
