// Apart from notice.ts, so that code which only reports notices does not load zod.
import * as z from 'zod';
import type { Notice } from './notice.ts';

export const noticeSchema = z.strictObject({
  level: z.enum(['note', 'warning']),
  code: z.string(),
  message: z.string(),
}) satisfies z.ZodType<Notice>;
