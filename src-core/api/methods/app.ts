import * as z from 'zod';
import { defineMethod, nothing } from '../method.ts';

const recentProjects = z.array(z.object({ folder: z.string(), name: z.string() }));
export type RecentProject = z.infer<typeof recentProjects>[number];

export const appMethods = {
  'app:about': defineMethod({
    input: nothing,
    output: z.object({ version: z.string(), platform: z.string(), node: z.string() }),
  }),
  /** Newest first. */
  'app:recentProjects': defineMethod({ input: nothing, output: recentProjects }),
  /** The files that the desktop asked the app to open. Each is handed over once. */
  'app:takeOpenRequests': defineMethod({ input: nothing, output: z.array(z.string()) }),
};

export const appEvents = {
  'app:recentProjectsChanged': recentProjects,
  'app:openRequested': nothing,
  /** An item of the native menu was chosen. */
  'app:command': z.object({ id: z.string() }),
};
