// The engine may run on another system than the page, so either separator can occur.

const lastSeparator = (path: string) => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));

export const fileNameOf = (path: string): string => path.slice(lastSeparator(path) + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(1, lastSeparator(path)));

export const stemOf = (path: string): string => fileNameOf(path).replace(/(?<=.)\.[^.]*$/, '');

export function pathIn(folder: string, name: string): string {
  const separator = folder.startsWith('/') ? '/' : '\\';
  return folder.endsWith(separator) ? folder + name : folder + separator + name;
}

/** A name from the project, made fit to propose as a file's name on any system. */
export function toFileName(name: string): string {
  return name.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[-.]+|[-.]+$/g, '') || 'untitled';
}

/** `line.` for `line.11` and `line.22`. */
export function commonStart([first, ...others]: readonly string[]): string {
  let length = 0;
  while (length < first.length && others.every((name) => name[length] === first[length])) length++;
  return first.slice(0, length);
}
