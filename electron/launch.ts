import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { openFirstProject, openNamedProject } from '../src-core/engine/service/first-project.ts';
import type { Service } from '../src-core/engine/service/service.ts';
import { allowChosen } from './dialogs.ts';

/** What one start of the app asks for. A second start hands this to the first. */
export const launchSchema = z.object({ paths: z.array(z.string()), example: z.boolean() });
export type Launch = z.infer<typeof launchSchema>;

/** Other switches are Chromium's. */
export function parseLaunch(args: string[]): Launch {
  const paths = args.filter((arg) => !arg.startsWith('-')).map((path) => resolve(path));
  return { paths, example: args.includes('--example') };
}

const isDataFile = (path: string) =>
  !path.endsWith('.shearstrip') && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** A folder or a catalog is opened as the project. Other files go to the page, which asks how to read them. */
export async function openLaunched(service: Service, { paths, example }: Launch, isFirst: boolean): Promise<void> {
  const { context } = service;
  const project = paths.find((path) => !isDataFile(path));
  if (isFirst || example) await openFirstProject(service, { project, example, resume: paths.length === 0 });
  else if (project !== undefined) await openNamedProject(service, project);

  const dataFiles = paths.filter(isDataFile);
  if (dataFiles.length === 0) return;
  context.openRequests.push(...allowChosen(context.paths, dataFiles));
  context.emit('app:openRequested', undefined);
}
