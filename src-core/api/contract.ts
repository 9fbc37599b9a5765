// Everything that the window may ask of the engine, and everything that the engine may tell it.
import type * as z from 'zod';
import { analysisMethods } from './methods/analysis.ts';
import { appEvents, appMethods } from './methods/app.ts';
import { datasetMethods } from './methods/datasets.ts';
import { exchangeMethods } from './methods/exchange.ts';
import { fileMethods } from './methods/files.ts';
import { flowMethods } from './methods/flow.ts';
import { jobEvents, jobMethods } from './methods/jobs.ts';
import { projectEvents, projectMethods } from './methods/project.ts';
import { viewMethods } from './methods/view.ts';
import { splitMethods } from './methods/split.ts';

export const METHODS = {
  ...appMethods,
  ...fileMethods,
  ...flowMethods,
  ...projectMethods,
  ...splitMethods,
  ...viewMethods,
  ...datasetMethods,
  ...exchangeMethods,
  ...jobMethods,
  ...analysisMethods,
};

export const EVENTS = {
  ...appEvents,
  ...projectEvents,
  ...jobEvents,
};

export type MethodName = keyof typeof METHODS;
export type InputOf<Name extends MethodName> = z.input<(typeof METHODS)[Name]['input']>;
export type OutputOf<Name extends MethodName> = z.output<(typeof METHODS)[Name]['output']>;

export type EventName = keyof typeof EVENTS;
export type EventOf<Name extends EventName> = z.output<(typeof EVENTS)[Name]>;
