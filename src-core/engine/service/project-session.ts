import { existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { CATALOG_NAME, catalogPath, createCatalog, readProject, saveChanges } from '../../catalog/catalog.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Change } from '../../model/project/edits.ts';
import { pathsOf } from '../../model/project/paths.ts';
import type { ProjectSnapshot } from '../../model/project/project.ts';
import type { ServiceContext } from './context.ts';

function projectFolder(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  if (basename(path) === CATALOG_NAME) return dirname(path);
  const remedy = `Choose a project's folder, or the file ${CATALOG_NAME} in it.`;
  throw new ShearstripError('not-a-project', 'This is not a project.', remedy, { file: path });
}

function createProject(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const problem = `The folder cannot be made (${String((error as NodeJS.ErrnoException).code)}).`;
    throw new ShearstripError('unwritable-folder', problem, 'Choose a place where you may write.', { file: folder });
  }
  createCatalog(folder);
}

/** Which project this engine has open. The catalog itself is held only for the length of a call. */
export class ProjectSession {
  #folder: string | null = null;

  constructor(private readonly context: ServiceContext) {}

  open(path: string, mustExist = false): ProjectSnapshot {
    const folder = projectFolder(path);
    if (!existsSync(catalogPath(folder))) {
      if (!mustExist) createProject(folder);
      else {
        const remedy = `Choose a folder that has ${CATALOG_NAME} in it, or use New project.`;
        throw new ShearstripError('not-a-project', 'There is no project in this folder.', remedy, { file: folder });
      }
    }
    const snapshot = this.read(folder);
    this.#folder = folder;
    this.context.paths.allow(folder);
    this.context.recents.add(folder);
    this.context.emit('project:opened', { folder });
    return snapshot;
  }

  close(): void {
    this.#folder = null;
  }

  current(): ProjectSnapshot | null {
    return this.#folder === null ? null : this.read(this.#folder);
  }

  /** Opening a project opens the folders that its data lie in. */
  read(folder: string): ProjectSnapshot {
    const { paths } = this.context;
    const snapshot = readProject(folder);
    for (const file of pathsOf(snapshot.project)) if (!paths.allows(file) && existsSync(file)) paths.allowBeside(file);
    return snapshot;
  }

  save(folder: string, changes: readonly Change[]): number {
    const revision = saveChanges(folder, changes);
    this.context.emit('project:saved', { folder, revision });
    return revision;
  }
}

export const createProjectSession = (context: ServiceContext): ProjectSession => new ProjectSession(context);
