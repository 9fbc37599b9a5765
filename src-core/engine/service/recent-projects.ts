import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as z from 'zod';
import type { RecentProject } from '../../api/methods/app.ts';
import { readPreference, writePreference } from './user-data.ts';

const MOST_REMEMBERED = 10;

export interface RecentProjects {
  /** Newest first, without those that are gone. */
  list(): RecentProject[];
  add(folder: string): void;
}

export function createRecentProjects(dataFolder: string, onChange: (list: RecentProject[]) => void): RecentProjects {
  const file = join(dataFolder, 'recent-projects.json');
  const remembered = () => readPreference(file, z.array(z.string())) ?? [];
  const list = () =>
    remembered()
      .filter((folder) => existsSync(folder))
      .map((folder) => ({ folder, name: basename(folder) }));
  return {
    list,
    add(folder) {
      writePreference(file, [...new Set([folder, ...remembered()])].slice(0, MOST_REMEMBERED));
      onChange(list());
    },
  };
}
