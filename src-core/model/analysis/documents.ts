import * as z from 'zod';

/** What an analysis can be written as. */
export const documentKindSchema = z.enum(['report', 'layers', 'stations', 'las']);
export type DocumentKind = z.infer<typeof documentKindSchema>;
