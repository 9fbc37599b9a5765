import { isAbsolute, relative, resolve, sep, win32 } from 'node:path';

/** Inside the project, a path is relative, so that the folder can be moved whole. Outside it stays absolute. */
export function toStoredPath(folder: string, path: string): string {
  if (!isAbsolute(path)) return path;
  const inner = relative(folder, path);
  const isOutside = isAbsolute(inner) || inner.split(sep)[0] === '..';
  return isOutside ? path : inner.split(sep).join('/');
}

export function fromStoredPath(folder: string, stored: string): string {
  // An absolute path from another system is kept as it was written, for the user to recognise and relink.
  return isAbsolute(stored) || win32.isAbsolute(stored) ? stored : resolve(folder, stored);
}
