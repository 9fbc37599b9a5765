import { onTestFinished } from 'vitest';
import { createService } from '../../src-core/engine/service/service.ts';
import { temporaryFolder } from './commands.ts';

/** An engine in this process that may use `folders`. It is closed when the running test ends. */
export function startService(...folders) {
  const service = createService({ folders, dataFolder: temporaryFolder() });
  const events = [];
  service.subscribe((text) => events.push(JSON.parse(text)));
  onTestFinished(() => service.close());
  return { service, events, call: service.client.call };
}
