import { closeSync, existsSync, fstatSync, openSync, type Stats } from 'node:fs';
import type { ByteSource } from '../../model/bytes.ts';
import { ShearstripError } from '../../model/errors.ts';
import { warning, type Notice } from '../../model/notice.ts';
import { createSource, displayName } from './descriptors.ts';
import { attempt } from './system-errors.ts';
import { descriptorOf } from '../../model/recipe-paths.ts';

/** Open descriptors by path. The threads of a process share them, so a worker reads the very files that were checked. */
export type Descriptors = Record<string, number>;

/** The files that a job reads. */
export class InputFiles {
  private readonly opened = new Map<string, { descriptor: number; isOwned: boolean; status: Stats }>();

  constructor(private readonly borrowed: Descriptors = {}) {}

  open(path: string): ByteSource {
    const name = displayName(path, 'read');
    return attempt(name, 'read', () => {
      const given = this.opened.get(path)?.descriptor ?? this.borrowedAs(path) ?? descriptorOf(path, 'read');
      const descriptor = given ?? openSync(path, 'r');
      if (!this.opened.has(path))
        this.opened.set(path, { descriptor, isOwned: given === undefined, status: fstatSync(descriptor) });
      return createSource(descriptor, name);
    });
  }

  openIfPresent(path: string): ByteSource | null {
    return this.borrowedAs(path) !== undefined || existsSync(path) ? this.open(path) : null;
  }

  get descriptors(): Descriptors {
    return Object.fromEntries([...this.opened].map(([path, { descriptor }]) => [path, descriptor]));
  }

  get totalBytes(): number {
    return [...this.opened.values()].reduce((total, { status }) => total + status.size, 0);
  }

  /** The name under which this very file is being read, if it is. */
  nameOf({ dev, ino }: Stats): string | undefined {
    const found = [...this.opened].find(
      ([, { status }]) => status.isFile() && status.dev === dev && status.ino === ino,
    );
    return found && displayName(found[0], 'read');
  }

  /** A file that was rewritten may have been read half old and half new. One that was only removed was read whole. */
  checkUnchanged(): Notice[] {
    return [...this.opened].flatMap(([path, { descriptor, status }]) => {
      if (!status.isFile()) return [];
      const now = fstatSync(descriptor);
      const file = displayName(path, 'read');
      if (now.size !== status.size || now.mtimeMs !== status.mtimeMs) {
        const remedy = 'Let whatever is writing it finish, then run the job again.';
        throw new ShearstripError('input-changed', 'The file changed while it was being read.', remedy, { file });
      }
      if (now.nlink > 0 || status.nlink === 0) return [];
      return [
        warning(
          'input-removed',
          `${file} was removed while the job ran. It was still read whole, so the output is complete.`,
        ),
      ];
    });
  }

  close(): void {
    for (const { descriptor, isOwned } of this.opened.values()) if (isOwned) closeSync(descriptor);
    this.opened.clear();
  }

  private borrowedAs(path: string): number | undefined {
    return Object.hasOwn(this.borrowed, path) ? this.borrowed[path] : undefined;
  }
}
