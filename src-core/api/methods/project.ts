import * as z from 'zod';
import { changeSchema, type Change } from '../../model/project/edits.ts';
import type { ProjectSnapshot } from '../../model/project/project.ts';
import { defineMethod, nothing } from '../method.ts';

const folder = z.string().min(1);
/** The catalog checks each entry as it reads it. */
const snapshot = z.custom<ProjectSnapshot>();

export const preferencesSchema = z.object({
  theme: z.enum(['light', 'dark']).optional(),
  /** The dataset that was last in view. */
  datasetId: z.string().optional(),
});

export const projectMethods = {
  /** The project that this engine opened last, if it is still open. */
  'project:current': defineMethod({ input: nothing, output: snapshot.nullable() }),
  /** `path` is a project's folder or catalog. A folder without a catalog gets one, unless `mustExist`. */
  'project:open': defineMethod({
    input: z.strictObject({ path: folder, mustExist: z.boolean().optional() }),
    output: snapshot,
  }),
  'project:openExample': defineMethod({ input: nothing, output: snapshot }),
  'project:close': defineMethod({ input: nothing, output: nothing }),
  'project:readIfChanged': defineMethod({
    input: z.strictObject({ folder, revision: z.int() }),
    output: snapshot.nullable(),
  }),
  /** Gives the new revision. */
  'project:save': defineMethod({
    input: z.strictObject({ folder, changes: z.array(changeSchema as z.ZodType<Change, Change>) }),
    output: z.int(),
  }),
  'preferences:read': defineMethod({ input: nothing, output: preferencesSchema }),
  'preferences:update': defineMethod({ input: preferencesSchema, output: nothing }),
};

export const projectEvents = {
  /** Null when it was closed. */
  'project:opened': z.object({ folder: z.string().nullable() }),
  'project:saved': z.object({ folder: z.string(), revision: z.int() }),
};
