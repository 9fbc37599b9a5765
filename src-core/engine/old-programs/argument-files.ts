import { bytesAt } from '../../formats/fixed-records.ts';
import type { ArgumentHost } from '../../legacy/arguments.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Notify } from '../../model/notice.ts';
import { InputFiles } from '../files/input-files.ts';

/** Reads `par=`, `xfile=` and `tfile=`, as far as one byte past the most that any of them may use. */
export function argumentHost(notify: Notify): ArgumentHost & { filesRead: string[] } {
  const filesRead: string[] = [];
  function readFile(path: string): Uint8Array {
    const files = new InputFiles();
    try {
      filesRead.push(path);
      return bytesAt(files.open(path), 0, LIMITS.fileHeaderBytes + 1);
    } finally {
      files.close();
    }
  }
  return { readFile, notify, filesRead };
}
