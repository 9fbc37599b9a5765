// What the panels ask for. Stations and samples count from 0, in the order in which the steps give them.
import * as z from 'zod';
import { COMPONENTS } from '../../model/components.ts';
import { LIMITS } from '../../model/limits.ts';
import { inputSchema, stepSchema } from '../../model/recipe.ts';
import { defineBinaryMethod, defineMethod, nothing } from '../method.ts';

export const VIEW_LIMITS = {
  tileColumns: 256,
  tileRows: 4096,
  headerWords: 16,
  headerStations: 65_536,
  readoutSamples: 16_384,
  /** A wider window is measured on this many, evenly spread. */
  measuredStations: 256,
  delayMs: 1000,
} as const;

const index = z.int().nonnegative();
const count = z.int().positive();
const steps = z.array(stepSchema).max(LIMITS.recipeSteps);
const source = z.strictObject({ input: inputSchema, steps });
const stationList = z.array(index).max(LIMITS.tableRows);

/** `minus` takes away what other steps make of the same input. */
const shown = { source, minus: steps.optional() };

const window = {
  source,
  stations: stationList.max(VIEW_LIMITS.measuredStations),
  startMs: z.number(),
  endMs: z.number(),
  maxDelayMs: z.number().positive().max(VIEW_LIMITS.delayMs),
};

const event = { source, component: z.enum(COMPONENTS), snap: z.enum(['peak', 'trough']) };

export const viewMethods = {
  /** Starts the worker ahead of need, which takes a fifth of a second off the first picture. */
  'view:warmUp': defineMethod({ input: nothing, output: nothing }),

  'view:describe': defineMethod({
    input: z.strictObject({ source }),
    output: z.object({
      traceCount: index,
      sampleCount: index,
      intervalMs: z.number(),
      startMs: z.number(),
      componentCount: count,
      words: z.array(z.string()),
    }),
  }),

  /** The values of an `AmplitudeGrid`, as 32-bit floats. */
  'view:tile': defineBinaryMethod({
    input: z.strictObject({
      ...shown,
      stations: z.union([z.strictObject({ first: index, count }), stationList]),
      columnStep: count,
      columns: count.max(VIEW_LIMITS.tileColumns),
      firstSample: index,
      sampleStep: count,
      rows: count.max(VIEW_LIMITS.tileRows),
      agcMs: z.number().positive().optional(),
      /** Reads every station, in the background. Otherwise only the middle one of each cell is read. */
      thorough: z.boolean(),
    }),
    header: z.object({ nonFinite: index }),
  }),

  /** 64-bit floats: `count` values of the first word, then of the next. `depth` is in metres. */
  'view:headers': defineBinaryMethod({
    input: z.strictObject({
      source,
      words: z.array(z.string()).max(VIEW_LIMITS.headerWords),
      depthWord: z.string(),
      first: index,
      count: count.max(VIEW_LIMITS.headerStations),
      stride: count,
    }),
    /** Words that the format lacks. Their values are NaN. */
    header: z.object({ unknown: z.array(z.string()) }),
  }),

  /** 32-bit floats as they are, NaN included: `count` of 11, then of 12, 21 and 22. */
  'view:samples': defineBinaryMethod({
    input: z.strictObject({
      ...shown,
      station: index,
      firstSample: index,
      count: count.max(VIEW_LIMITS.readoutSamples),
    }),
    header: z.object({ dead: z.boolean() }),
  }),

  'view:inspect': defineMethod({
    input: z.strictObject({ source, station: index }),
    output: z.array(
      z.object({
        file: z.string(),
        dead: z.boolean(),
        /** `byte` counts from 1. Values are text, because a float word may hold NaN. */
        words: z.array(z.object({ name: z.string(), byte: count, value: z.string() })),
        fields: z.array(z.tuple([z.string(), z.string()])),
        text: z.array(z.string()),
      }),
    ),
  }),

  'view:measure': defineMethod({
    input: z.strictObject(window),
    output: z.object({
      /** The share of the energy on 12 and 21, at each whole degree from 0 to 180. */
      offDiagonal: z.array(z.number()),
      /** From 0 to 90. It is the fast direction or the slow one. */
      quietestDeg: z.number(),
      /** Null where the window does not resolve splitting. */
      angleDeg: z.number().nullable(),
      angleErrorDeg: z.number().nullable(),
      ambiguous: z.boolean(),
      stationsUsed: index,
    }),
  }),

  /** How alike 11 and 22 are after a turn, for each delay by which 22 may be advanced. */
  'view:correlate': defineMethod({
    input: z.strictObject({ ...window, angleDeg: z.number() }),
    output: z.object({
      points: z.array(z.tuple([z.number(), z.number()])),
      best: z.object({ delayMs: z.number(), correlation: z.number() }).nullable(),
    }),
  }),

  /** The time of the nearest peak or trough for each `[station, ms]`; null where there is none within reach. */
  'view:snap': defineMethod({
    input: z.strictObject({ ...event, picks: z.array(z.tuple([index, z.number()])).max(LIMITS.tableRows) }),
    output: z.array(z.number().nullable()),
  }),

  /** Follows an event from the first station through the others, until it is lost. Null marks a station skipped. */
  'view:track': defineMethod({
    input: z.strictObject({ ...event, stations: stationList.min(1), seedMs: z.number() }),
    output: z.array(z.number().nullable()),
  }),
};
