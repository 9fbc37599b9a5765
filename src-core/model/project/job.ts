import * as z from 'zod';
import { noticeSchema } from '../notice-schema.ts';

/** Work in the background, as the window shows it. */
export const jobSchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  state: z.enum(['running', 'cancelling', 'done', 'failed', 'cancelled']),
  /** Null while the amount of work is unknown. */
  fraction: z.number().nullable(),
  /** Null until the pace is known. */
  secondsLeft: z.number().nullable(),
  elapsedS: z.number(),
  notices: z.array(noticeSchema),
  error: z
    .object({
      code: z.string(),
      problem: z.string(),
      remedy: z.string(),
      place: z.object({
        file: z.string().optional(),
        trace: z.number().optional(),
        line: z.number().optional(),
        column: z.number().optional(),
        parameter: z.string().optional(),
      }),
    })
    .nullable(),
});
export type Job = z.infer<typeof jobSchema>;

export const isUnfinished = ({ state }: Job): boolean => state === 'running' || state === 'cancelling';

const LEAST_TIMED_S = 0.5;

/** The pace is taken from the first report on, which leaves out the time that it took to start. */
export function estimateSecondsLeft(
  first: { fraction: number; atS: number },
  latest: { fraction: number; atS: number },
): number | null {
  const [gained, tookS] = [latest.fraction - first.fraction, latest.atS - first.atS];
  return gained > 0 && tookS >= LEAST_TIMED_S ? ((1 - latest.fraction) * tookS) / gained : null;
}
