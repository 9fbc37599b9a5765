import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Service } from './service.ts';

/** For a path that the user named outside the page: on the command line, in the desktop or in a native menu. */
export async function openNamedProject({ context, client }: Service, named: string): Promise<void> {
  const path = resolve(named);
  context.paths.allow(statSync(path, { throwIfNoEntry: false })?.isFile() ? dirname(path) : path);
  await client.call('project:open', { path });
}

export interface FirstProject {
  project?: string;
  example?: boolean;
  /** With neither of the above: go on with the last project, or show a new user the example. */
  resume?: boolean;
}

export async function openFirstProject(service: Service, { project, example, resume }: FirstProject): Promise<void> {
  const last = resume ? service.context.recents.list().at(0) : undefined;
  if (project !== undefined) await openNamedProject(service, project);
  else if (example || (resume && !last)) await service.client.call('project:openExample');
  // If it no longer opens, the start screen offers it again, and says why when it is chosen.
  else if (last) await openNamedProject(service, last.folder).catch(() => undefined);
}

/** The user opened these in an earlier session, so the start screen may offer them. */
export function allowRecentProjects({ context }: Service): void {
  for (const { folder } of context.recents.list().reverse()) context.paths.allow(folder);
}
