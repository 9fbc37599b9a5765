import * as z from 'zod';
import { defineMethod, nothing } from '../method.ts';

const path = z.string().min(1).max(4096);
const namedPath = z.object({ name: z.string(), path: z.string() });

const entrySchema = namedPath.extend({ isFolder: z.boolean(), bytes: z.number(), modifiedAt: z.number() });
export type FolderEntry = z.infer<typeof entrySchema>;

const listingSchema = z.object({
  folder: z.string(),
  /** From the top of the file system down to `folder`. */
  trail: z.array(namedPath),
  /** Folders first, then by name. Hidden files are left out. */
  entries: z.array(entrySchema),
  /** How many more there are past the limit of one listing. */
  leftOut: z.number(),
});
export type FolderListing = z.infer<typeof listingSchema>;

export const fileMethods = {
  /** The folders that the user opened, the latest first. */
  'files:places': defineMethod({
    input: nothing,
    output: z.object({ places: z.array(namedPath), canOpenOthers: z.boolean() }),
  }),
  'files:list': defineMethod({ input: z.strictObject({ folder: path }), output: listingSchema }),
  /** What a typed path names. It may be relative to `folder`, or start with `~`. */
  'files:locate': defineMethod({
    input: z.strictObject({ folder: path, typed: path }),
    output: z.object({
      path: z.string(),
      parent: z.string(),
      kind: z.enum(['file', 'folder', 'new', 'unreachable', 'not-opened']),
    }),
  }),
  /** Adds a folder, or a file's folder, to those that the engine may use. The user must have asked for just that. */
  'files:openFolder': defineMethod({ input: z.strictObject({ path }), output: nothing }),
  'files:createFolder': defineMethod({ input: z.strictObject({ path }), output: nothing }),
  /** Writes a figure or table that was made in the page, whole or not at all. */
  'files:write': defineMethod({
    input: z.strictObject({ path, content: z.string(), encoding: z.enum(['utf8', 'base64']) }),
    output: nothing,
  }),
};
