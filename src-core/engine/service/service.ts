import { createClient, type Client } from '../../api/client.ts';
import { METHODS } from '../../api/contract.ts';
import { createDispatcher } from '../../api/dispatcher.ts';
import type { EventMessage, Reply } from '../../api/messages.ts';
import type { ServiceContext, ServicePart } from './context.ts';
import { createHandlers } from './handlers.ts';
import { PathGuard } from './path-guard.ts';
import { createRecentProjects } from './recent-projects.ts';
import { userDataFolder } from './user-data.ts';

export interface ServiceOptions {
  /** The folders that count as opened from the start; a file dialog starts in the last. */
  folders?: string[];
  /** Whether the page's file browser may open further folders. */
  canOpenOthers?: boolean;
  dataFolder?: string;
}

/** The engine behind one window or server, whichever transport leads to it. */
export interface Service {
  readonly context: ServiceContext;
  /** For calls from the same process. */
  readonly client: Client;
  dispatch(text: string): Promise<Reply>;
  /** Hears every event as JSON text. Returns the function that stops listening. */
  subscribe(listener: (text: string) => void): () => void;
  isBusy(): boolean;
  close(): Promise<void>;
}

export function createService(options: ServiceOptions = {}): Service {
  const { folders = [], canOpenOthers = false, dataFolder = userDataFolder() } = options;
  const listeners = new Set<(text: string) => void>();
  const parts = new Map<unknown, ServicePart>();

  const context: ServiceContext = {
    emit(name, payload) {
      const text = JSON.stringify({ name, payload } satisfies EventMessage);
      for (const listener of listeners) listener(text);
    },
    paths: new PathGuard(canOpenOthers),
    dataFolder,
    recents: createRecentProjects(dataFolder, (list) => context.emit('app:recentProjectsChanged', list)),
    openRequests: [],
    use<Part extends object>(create: (context: ServiceContext) => Part) {
      if (!parts.has(create)) parts.set(create, create(context));
      return parts.get(create) as Part;
    },
  };
  for (const folder of folders) context.paths.allow(folder);

  const dispatcher = createDispatcher(METHODS, createHandlers(context));
  const dispatch = (text: string) => dispatcher.dispatch(text);

  function subscribe(listener: (text: string) => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  return {
    context,
    client: createClient({ send: dispatch, listen: subscribe }),
    dispatch,
    subscribe,
    isBusy: () => [...parts.values()].some((part) => part.isBusy?.()),
    async close() {
      dispatcher.cancelAll();
      for (const part of [...parts.values()].reverse()) await part.close?.();
      parts.clear();
    },
  };
}
