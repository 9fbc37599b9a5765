import type * as z from 'zod';
import type { Step } from '../model/recipe.ts';
import type { Operator } from './operator.ts';

/** A recipe step whose parameters the compiler checks: `step(rotate, { angleDeg: 32 })`. */
export function step<Schema extends z.ZodType<unknown, Record<string, unknown>>>(
  operator: Operator<Schema>,
  parameters: z.input<Schema>,
): Step {
  return { operator: operator.name, parameters };
}
