import * as z from 'zod';

export const MAX_NAME_LENGTH = 500;

export const idSchema = z.string().min(1).max(64);

/** What everything in a project has. A name is the user's text and means nothing to the program. */
export const entrySchema = z.strictObject({ id: idSchema, name: z.string().max(MAX_NAME_LENGTH) });
export type Entry = z.infer<typeof entrySchema>;

/** 104 random bits, so that two windows on one project need not agree on the next id. */
export function newId(): string {
  const draw = () => Math.floor(Math.random() * 2 ** 52).toString(36);
  return `${draw()}-${draw()}`;
}

/** `wanted`, or the first of "wanted 2", "wanted 3"… that no entry has. */
export function unusedName(wanted: string, entries: readonly Entry[]): string {
  const taken = new Set(entries.map(({ name }) => name));
  const stem = wanted.slice(0, MAX_NAME_LENGTH - 10);
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`;
  return name;
}
