import { TABLE_NAMES, type AnyEntry, type Project } from './project.ts';
import { mapInputPaths, mapRecipePaths, type PathChange } from '../recipe-paths.ts';
import type { InputSpec, Recipe } from '../recipe.ts';

/** The fields in which an entry of any table may name files. */
interface WithPaths {
  id: string;
  input?: InputSpec;
  recipe?: Recipe;
  files?: string[];
}

export function mapEntryPaths<Entry extends AnyEntry>(entry: Entry, change: PathChange): Entry {
  const { input, recipe, files }: WithPaths = entry;
  return {
    ...entry,
    ...(input && { input: mapInputPaths(input, change) }),
    ...(recipe && { recipe: mapRecipePaths(recipe, change) }),
    ...(files && { files: files.map(change) }),
  };
}

export function entryPaths(entry: AnyEntry): string[] {
  const paths: string[] = [];
  mapEntryPaths(entry, (path) => {
    paths.push(path);
    return path;
  });
  return paths;
}

export function pathsOf(project: Project): string[] {
  return TABLE_NAMES.flatMap((table) => project[table].flatMap(entryPaths));
}
