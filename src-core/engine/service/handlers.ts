import type { METHODS } from '../../api/contract.ts';
import type { Handlers } from '../../api/method.ts';
import { analysisHandlers } from './analysis-handlers.ts';
import { appHandlers } from './app-handlers.ts';
import type { ServiceContext } from './context.ts';
import { datasetHandlers } from './dataset-handlers.ts';
import { exchangeHandlers } from './exchange-handlers.ts';
import { fileHandlers } from './file-handlers.ts';
import { flowHandlers } from './flow-handlers.ts';
import { jobHandlers } from './job-handlers.ts';
import { projectHandlers } from './project-handlers.ts';
import { viewHandlers } from './view-handlers.ts';
import { splitHandlers } from './split-handlers.ts';

/** One handler for each method of the contract; the type makes a missing one an error. */
export function createHandlers(context: ServiceContext): Handlers<typeof METHODS> {
  return {
    ...appHandlers(context),
    ...fileHandlers(context),
    ...flowHandlers(context),
    ...projectHandlers(context),
    ...splitHandlers(context),
    ...viewHandlers(context),
    ...datasetHandlers(context),
    ...exchangeHandlers(context),
    ...jobHandlers(context),
    ...analysisHandlers(context),
  };
}
