import type { Handlers } from '../../api/method.ts';
import type { appMethods } from '../../api/methods/app.ts';
import { VERSION } from '../../model/version.ts';
import type { ServiceContext } from './context.ts';

export const appHandlers = ({ recents, paths, openRequests }: ServiceContext): Handlers<typeof appMethods> => ({
  'app:about': () => ({ version: VERSION, platform: process.platform, node: process.versions.node }),
  'app:recentProjects': () => recents.list().filter(({ folder }) => paths.allows(folder)),
  'app:takeOpenRequests': () => openRequests.splice(0),
});
