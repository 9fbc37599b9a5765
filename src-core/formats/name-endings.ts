// A file is read by its content. Its name's ending says only what a user expects of an output.
import type { OutputSpec } from '../model/recipe.ts';

const FORMAT_OF_ENDING: Record<string, OutputSpec['format']> = {
  rsf: 'rsf',
  sgy: 'segy',
  segy: 'segy',
  su: 'su',
  sis: 'sis',
};

export const FORMAT_ENDING = /\.(rsf|se?gy|su|sis)$/i;

export function formatNamedBy(path: string): OutputSpec['format'] {
  const ending = FORMAT_ENDING.exec(path)?.[1].toLowerCase();
  return ending === undefined ? undefined : FORMAT_OF_ENDING[ending];
}
