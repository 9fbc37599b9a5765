import type { EventName, EventOf } from '../../api/contract.ts';
import type { PathGuard } from './path-guard.ts';
import type { RecentProjects } from './recent-projects.ts';

/** Something that outlives a call. Both methods are optional. */
export interface ServicePart {
  /** Awaited when the engine shuts down, the newest part first. */
  close?(): void | Promise<void>;
  /** Whether quitting now would cut work short. */
  isBusy?(): boolean;
}

/** What all the handlers of one engine share. */
export interface ServiceContext {
  readonly emit: <Name extends EventName>(name: Name, payload: EventOf<Name>) => void;
  /** Every path that comes from the page goes through this. */
  readonly paths: PathGuard;
  /** The user's own folder for settings and the example project. */
  readonly dataFolder: string;
  readonly recents: RecentProjects;
  /** Files that the desktop asked to open and that the page has not yet taken. */
  readonly openRequests: string[];
  /** This engine's one instance of what `create` makes, such as the project session. It may be a `ServicePart`. */
  readonly use: <Part extends object>(create: (context: ServiceContext) => Part) => Part;
}
