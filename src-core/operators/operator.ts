import * as z from 'zod';
import type { Workspace } from '../kernels/workspace.ts';
import type { Notice, Notify } from '../model/notice.ts';
import type { NumberSet } from '../model/number-set.ts';
import type { LazySeries } from '../model/qc-series.ts';
import type { TraceSource } from '../model/traces.ts';

/** Attach to each parameter with `.meta()`. Flags, help, forms and the reference pages are all made from it. */
export interface ParameterMeta {
  label: string;
  description: string;
  unit?: string;
  /** Without dashes. By default the parameter's name in kebab case; `false` keeps it off the command line. */
  flag?: string | false;
  /**
   * - `header-word`, `header-words`: one name, or a list (`cdp,offset`).
   * - `pairs`: `[position, value]` pairs (`0:100,2000:900`).
   * - `horizon`, `angle-table`, `orientation-table`: a `Horizon` or a `Curve`; the command line takes a file.
   * - `hidden`: serves the old programs only, so forms leave it out.
   */
  widget?: 'header-word' | 'header-words' | 'pairs' | 'horizon' | 'angle-table' | 'orientation-table' | 'hidden';
  /** Labels, with units, of the two columns of `pairs`. */
  columns?: [string, string];
  [other: string]: unknown;
}

/** Checks the fields that `.meta()` would accept unchecked: `z.number().meta(about({ label, description }))`. */
export const about = (meta: ParameterMeta): ParameterMeta => meta;

/** A switch that serves the old programs only. */
export const hiddenSwitch = (label: string, description: string) =>
  z
    .boolean()
    .optional()
    .meta(about({ label, description, widget: 'hidden' }));

/** Which traces something happened to. Marking one twice, or from two threads, counts once. */
export interface Tally {
  mark(traceIndex: number): void;
}

/**
 * What a step gets from the executor. Every thread of a job prepares the same steps and then reads its own ranges,
 * in any order, so anything that a step wants to report about the whole job must go through here.
 */
export interface StageContext {
  readonly workspace: Workspace;
  /** The job's input, before any step. */
  readonly origin: TraceSource;
  /** The number of stations that a new batch should hold. */
  readonly batchCapacity: number;
  /** For use while preparing. Heard once, however many threads there are. */
  readonly notify: Notify;
  /** Throws if the job was cancelled. Call it in long scans. */
  readonly checkCancelled: () => void;
  /** Computes on the first thread, while preparing, and hands a structured clone to the others. For header scans. */
  once<T>(key: string, compute: () => T): T;
  /** `describe` is called at the end if anything was marked; `firstTrace` counts from 1. */
  tally(key: string, describe: (count: number, firstTrace: number) => Notice): Tally;
  /** A set that holds what every thread added by the time `finish` is called. */
  gather(key: string): NumberSet;
}

/** A step's output. Any range must come out the same whatever was read before it, so that it can be previewed. */
export interface Stage extends TraceSource {
  /** Called once, after the last trace. */
  finish?(): { notices?: Notice[]; series?: LazySeries[] };
}

export interface Operator<Schema extends z.ZodType = z.ZodType> {
  /** In recipes, and on the command line. */
  name: string;
  summary: string;
  /** Paragraphs for help and the reference pages: signs, units, edges, caveats. */
  description: string;
  /** Run by the tests, in the example project's folder. */
  examples: { command: string; explanation: string }[];
  components: 'any' | 'four';
  /** How much input one output trace needs. */
  reach: 'trace' | 'gather' | 'window' | 'whole';
  wordsRead: string[];
  wordsWritten: string[];
  /** A `z.strictObject` of JSON values. */
  parameters: Schema;
  prepare(parameters: z.output<Schema>, input: TraceSource, context: StageContext): Stage;
}

export const defineOperator = <Schema extends z.ZodType>(operator: Operator<Schema>): Operator<Schema> => operator;
