import { mkdir, readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Handlers } from '../../api/method.ts';
import type { fileMethods, FolderEntry, FolderListing } from '../../api/methods/files.ts';
import { ShearstripError } from '../../model/errors.ts';
import { writeFileWhole } from '../files/staged-files.ts';
import type { ServiceContext } from './context.ts';

const MOST_ENTRIES = 20_000;
const byName = new Intl.Collator('en', { numeric: true }).compare;

const named = (path: string) => ({ name: basename(path) || path, path });
const statIfThere = (path: string) => stat(path).catch(() => undefined);

function trailTo(folder: string): FolderListing['trail'] {
  return [...(dirname(folder) === folder ? [] : trailTo(dirname(folder))), named(folder)];
}

/** Nothing for a broken link, a pipe or a device: none of them can be opened as data. */
async function describeEntry(path: string): Promise<FolderEntry[]> {
  const found = await statIfThere(path);
  if (!found || !(found.isFile() || found.isDirectory())) return [];
  return [{ ...named(path), isFolder: found.isDirectory(), bytes: found.size, modifiedAt: found.mtimeMs }];
}

async function listFolder(folder: string): Promise<FolderListing> {
  const all = await readdir(folder).catch(() => {
    const remedy = 'Check that it exists and that you may read it.';
    throw new ShearstripError('unreadable-folder', 'This folder cannot be listed.', remedy, { file: folder });
  });
  const names = all.filter((name) => !name.startsWith('.')).sort(byName);
  const described = await Promise.all(names.slice(0, MOST_ENTRIES).map((name) => describeEntry(join(folder, name))));
  const entries = described.flat().sort((a, b) => Number(b.isFolder) - Number(a.isFolder));
  return { folder, trail: trailTo(folder), entries, leftOut: Math.max(0, names.length - MOST_ENTRIES) };
}

async function kindOf(path: string) {
  const found = await statIfThere(path);
  if (found) return found.isDirectory() ? 'folder' : 'file';
  return (await statIfThere(dirname(path)))?.isDirectory() ? 'new' : 'unreachable';
}

export const fileHandlers = ({ paths }: ServiceContext): Handlers<typeof fileMethods> => ({
  async 'files:places'() {
    const kinds = await Promise.all(paths.folders.map(kindOf));
    const places = paths.folders.filter((_, index) => kinds[index] === 'folder').map(named);
    return { places, canOpenOthers: paths.canOpenOthers };
  },

  'files:list': ({ folder }) => listFolder(paths.check(folder)),

  async 'files:locate'({ folder, typed }) {
    const path = resolve(folder, typed.replace(/^~(?=$|[/\\])/, homedir));
    return { path, parent: dirname(path), kind: paths.allows(path) ? await kindOf(path) : 'not-opened' };
  },

  async 'files:openFolder'({ path }) {
    if (!paths.canOpenOthers) return void paths.check(path);
    const kind = await kindOf(path);
    if (kind === 'unreachable') {
      throw new ShearstripError('not-found', 'There is no such folder.', 'Check the spelling.', { file: path });
    }
    if (kind === 'folder') paths.allow(path);
    else paths.allowBeside(path);
  },

  async 'files:createFolder'({ path }) {
    await mkdir(paths.check(path)).catch(() => {
      const remedy = 'Choose a name that is not taken, in a folder that you may write to.';
      throw new ShearstripError('unwritable-folder', 'This folder cannot be made.', remedy, { file: path });
    });
  },

  'files:write': ({ path, content, encoding }) =>
    writeFileWhole(paths.check(path), Buffer.from(content, encoding), { force: true }),
});
