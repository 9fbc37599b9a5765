import type { OldProgram } from './program.ts';
import { sumedian } from './programs/sumedian.ts';
import { sftahread, sftahsort, sftahwrite } from './programs/tah-files.ts';
import { sftahgethw, sftahheadermath, sftahmakeskey, sftahmute, sftahnmo, sftahstack } from './programs/tah-filters.ts';

export const OLD_PROGRAMS: readonly OldProgram[] = [
  sftahread,
  sftahsort,
  sftahmute,
  sftahnmo,
  sftahstack,
  sftahmakeskey,
  sftahheadermath,
  sftahgethw,
  sftahwrite,
  sumedian,
];

/** With the parameters that every program takes. */
export function parametersOf({ suite, parameters }: OldProgram): Record<string, string> {
  const shared: Record<string, string> =
    suite === 'Madagascar'
      ? {
          'headers=': 'The trace headers, when standard input is a plain RSF file and they cannot be found beside it.',
          'verbose=1': '2 also prints the same step as a Shearstrip command.',
        }
      : { 'verbose=0': '1 also prints the same step as a Shearstrip command.' };
  return { ...parameters, ...shared, ...parameters, 'par=': 'A file of more name=value words.' };
}
