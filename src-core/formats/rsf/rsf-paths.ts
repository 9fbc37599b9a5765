const lastSeparator = (path: string): number => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));

export const baseName = (path: string): string => path.slice(lastSeparator(path) + 1);

/** `name` in the folder that holds `path`. */
export const beside = (path: string, name: string): string => path.slice(0, lastSeparator(path) + 1) + name;

export const isAbsolute = (path: string): boolean => /^([a-z]:)?[/\\]/i.test(path);

/** `line.rsf` goes with `line_hdr.rsf`, and `line.11` with `line.11_hdr.rsf`. */
export const headersPathOf = (path: string): string => `${path.replace(/\.rsf$/, '')}_hdr.rsf`;
