import * as z from 'zod';

/** Numbers that a step reports for quality control, such as the delay at each CDP. */
export const qcSeriesSchema = z.strictObject({
  kind: z.literal('delay'),
  /** The layer's name, where a job strips several. */
  name: z.string(),
  along: z.enum(['cdp', 'depth']),
  travel: z.enum(['one-way', 'two-way']),
  /** `[CDP or depth in metres, signed delay in ms]`, in rising order. */
  points: z.array(z.tuple([z.number(), z.number()])),
});
export type QcSeries = z.infer<typeof qcSeriesSchema>;

/** A series whose points are worked out each time they are walked, so that a long line's need never be held. */
export type LazySeries = Omit<QcSeries, 'points'> & { points: Iterable<QcSeries['points'][number]> };
