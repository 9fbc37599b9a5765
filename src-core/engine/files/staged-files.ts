import {
  closeSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ByteSink } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import type { Notify } from '../../model/notice.ts';
import { createSink, displayName } from './descriptors.ts';
import type { Descriptors, InputFiles } from './input-files.ts';
import { clearLeftovers, temporaryPath, type Renames } from './leftovers.ts';
import { attempt } from './system-errors.ts';
import { descriptorOf } from '../../model/recipe-paths.ts';

export interface StagingOptions {
  /** Replace outputs that exist. Inputs are never replaced. */
  force?: boolean;
  inputFiles?: InputFiles;
  /** Further files that the job read, such as pick files. */
  protectedPaths?: readonly string[];
  notify?: Notify;
}

interface StagedFile {
  path: string;
  descriptor: number;
  /** Absent for a pipe or a device, which is written directly. */
  rename?: [temporary: string, final: string];
}

const statusOf = (path: string) => statSync(path, { throwIfNoEntry: false });
const isSameFile = (a: Stats, b?: Stats) => b !== undefined && b.isFile() && a.dev === b.dev && a.ino === b.ino;
const repeatedOutput = (file: string) =>
  new ShearstripError('output-repeated', 'Two outputs of the job go to this file.', 'Give each its own.', { file });

/** The outputs of one job. They are written under temporary names, and get their own only when all are complete. */
export class StagedFiles {
  private files: StagedFile[] = [];
  private redirected: { descriptor: number; before: Stats }[] = [];
  private readonly clearedFolders = new Set<string>();

  constructor(private readonly options: StagingOptions = {}) {}

  create(path: string): ByteSink {
    const name = displayName(path, 'write');
    return attempt(name, 'write', () => {
      const inherited = descriptorOf(path, 'write');
      if (inherited !== undefined) {
        const status = fstatSync(inherited);
        this.refuseInput(name, status);
        if (path !== '-' && status.isFile()) this.redirect(name, inherited, status);
        return createSink(inherited, name, false);
      }
      const file = this.stage(path);
      return createSink(file.descriptor, name, file.rename !== undefined);
    });
  }

  write(path: string, content: string | Uint8Array): void {
    this.create(path).write(typeof content === 'string' ? new TextEncoder().encode(content) : content, 0);
  }

  get descriptors(): Descriptors {
    return Object.fromEntries(this.files.map(({ path, descriptor }) => [path, descriptor]));
  }

  /** Renames the last file created first, and returns the paths in the order of their creation. */
  commit(): string[] {
    const { files } = this;
    for (const { path, descriptor, rename } of files) if (rename) attempt(path, 'write', () => fsyncSync(descriptor));
    const renames: Renames = files.flatMap(({ rename }) => (rename ? [rename] : [])).reverse();
    // Several renames are not one act, so the next job in the folder is told how to finish them.
    const listPath = renames.length > 1 ? temporaryPath(dirname(renames[0][0]), 'renames') : undefined;
    try {
      if (listPath)
        attempt(files[0].path, 'write', () => writeFileSync(listPath, JSON.stringify(renames), { flush: true }));
      this.closeAll();
      for (const [temporary, final] of renames) attempt(final, 'write', () => renameSync(temporary, final));
    } finally {
      for (const path of [listPath, ...renames.map(([temporary]) => temporary)])
        if (path) rmSync(path, { force: true });
    }
    this.redirected = [];
    return files.map(({ path }) => path);
  }

  /** Does nothing after `commit`, so it belongs in a `finally`. */
  discard(): void {
    for (const { rename } of this.closeAll()) if (rename) rmSync(rename[0], { force: true });
    for (const { descriptor, before } of this.redirected.splice(0)) {
      if (fstatSync(descriptor).size > before.size) ftruncateSync(descriptor, before.size);
    }
  }

  /** A file that the caller opened has its name already. A failed job can only take back what it added. */
  private redirect(name: string, descriptor: number, before: Stats): void {
    if (this.redirected.some((other) => isSameFile(other.before, before))) throw repeatedOutput(name);
    this.redirected.push({ descriptor, before });
  }

  private closeAll(): StagedFile[] {
    const { files } = this;
    this.files = [];
    for (const { descriptor } of files) closeSync(descriptor);
    return files;
  }

  private stage(path: string): StagedFile {
    const before = statusOf(path);
    if (before && !before.isFile()) return this.add({ path, descriptor: openSync(path, 'w') });
    // Through any symbolic link, which a rename would otherwise replace.
    const final = before ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
    if (!this.clearedFolders.has(dirname(final))) clearLeftovers(dirname(final), this.options.notify);
    this.clearedFolders.add(dirname(final));

    if (before) this.refuseInput(path, before);
    if (this.files.some(({ rename }) => rename?.[1] === final)) throw repeatedOutput(path);
    // A link that leads nowhere is still somebody's.
    if (lstatSync(final, { throwIfNoEntry: false }) && !this.options.force) {
      throw new ShearstripError(
        'output-exists',
        'The output exists already.',
        'Choose another name, or pass --force to replace it.',
        { file: path },
      );
    }
    const temporary = temporaryPath(dirname(final), 'part');
    const file = this.add({ path, descriptor: openSync(temporary, 'wx'), rename: [temporary, final] });
    if (before) fchmodSync(file.descriptor, before.mode & 0o777);
    return file;
  }

  private add(file: StagedFile): StagedFile {
    this.files.push(file);
    return file;
  }

  /** By the file's identity, which no spelling of its path and no link can hide. */
  private refuseInput(file: string, status: Stats): void {
    const input =
      this.options.inputFiles?.nameOf(status) ??
      this.options.protectedPaths?.find((path) => isSameFile(status, statusOf(path)));
    if (input === undefined) return;
    const problem = `This output would overwrite the input ${input}.`;
    throw new ShearstripError('overwrites-input', problem, 'Choose another name: an input is never overwritten.', {
      file,
    });
  }
}

/** Runs `write`, then gives every file that it created its name; if it throws, none appears. */
export function writeFilesWhole(options: StagingOptions, write: (files: StagedFiles) => void): string[] {
  const files = new StagedFiles(options);
  try {
    write(files);
    return files.commit();
  } finally {
    files.discard();
  }
}

export function writeFileWhole(path: string, content: string | Uint8Array, options: StagingOptions = {}): void {
  writeFilesWhole(options, (files) => files.write(path, content));
}
