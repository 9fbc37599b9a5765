// The names of temporary files, and what the next job does about those that a killed one left behind.
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { note, type Notify } from '../../model/notice.ts';
import { counted } from '../../model/wording.ts';
import { systemCodeOf } from './system-errors.ts';

/** Jobs on other machines may share the folder, and only this machine can tell which of its own are alive. */
const thisHost = () => hostname().replace(/\W/g, '').slice(0, 40);
const NAME_PATTERN = /^\.shearstrip-(\w*)-(\d+)-\w+\.(part|renames)$/;

/** Written once every file of a job is complete: the renames that are then still to be made. */
const renamesSchema = z.array(z.tuple([z.string(), z.string()]));
export type Renames = z.infer<typeof renamesSchema>;

export function temporaryPath(folder: string, kind: 'part' | 'renames'): string {
  // It need only differ from the others, since it is opened exclusively; node:crypto is slow to load.
  const tag = Math.floor(Math.random() * 2 ** 48).toString(16);
  return join(folder, `.shearstrip-${thisHost()}-${process.pid}-${tag}.${kind}`);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}

function abandonedKind(name: string): string | undefined {
  const match = NAME_PATTERN.exec(name);
  return match && match[1] === thisHost() && !isRunning(Number(match[2])) ? match[3] : undefined;
}

/** Only a temporary file of ours is ever renamed, and only within its own folder. */
function finishRenames(listPath: string): string[] {
  let renames: Renames;
  try {
    renames = renamesSchema.parse(JSON.parse(readFileSync(listPath, 'utf8')));
  } catch {
    // Killed while writing the list, so nothing had been renamed.
    return [];
  }
  const due = renames.filter(
    ([from, to]) => abandonedKind(basename(from)) === 'part' && dirname(from) === dirname(to) && existsSync(from),
  );
  for (const [from, to] of due) renameSync(from, to);
  return due.map(([, to]) => basename(to));
}

/** Completes a job that was killed between its renames, and removes the temporary files of any other dead job. */
export function clearLeftovers(folder: string, notify?: Notify): void {
  try {
    const names = readdirSync(folder);
    const abandoned = (kind: string) =>
      names.filter((name) => abandonedKind(name) === kind).map((name) => join(folder, name));
    const finished = abandoned('renames').flatMap(finishRenames);
    const parts = abandoned('part').filter((path) => existsSync(path));
    for (const path of [...abandoned('renames'), ...parts]) rmSync(path, { force: true });
    if (finished.length > 0) {
      notify?.(
        note(
          'job-completed',
          `${folder}: an interrupted job had finished writing ${finished.join(', ')}, which now have their names.`,
        ),
      );
    }
    if (parts.length > 0) {
      notify?.(
        note(
          'leftovers-removed',
          `${folder}: removed ${counted(parts.length, 'temporary file')} that an interrupted job had left.`,
        ),
      );
    }
  } catch (error) {
    // Another user's leftovers, or another job clearing the same ones, must not stop this job.
    if (systemCodeOf(error) === undefined) throw error;
  }
}
