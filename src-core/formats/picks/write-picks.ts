import type { Horizon } from '../../model/curve.ts';
import { tidyNumber } from '../../model/wording.ts';
import { formatCsv } from '../tables/csv.ts';

/** One row to a pick. Names have a column of their own, where any text comes back as it was written. */
export function formatPicksCsv(horizons: readonly Horizon[]): string {
  const rows = horizons.flatMap(({ name, picks }) => picks.map(([cdp, timeMs]) => [cdp, timeMs, name]));
  return formatCsv([['cdp', 'time_ms', 'horizon'], ...rows]);
}

function pmxField(value: number): string {
  const text = Number.isInteger(value) ? value.toFixed(1) : String(tidyNumber(value));
  return ` ${text.padStart(9)}`;
}

/** CDP, an offset of zero and the time in ms, under the three keys that mctshift's manual names. */
export function formatPmx({ picks }: Horizon): string {
  const rows = picks.map(([cdp, timeMs]) => `${[cdp, 0, timeMs].map(pmxField).join('')}\n`);
  return `PKEYVALUE=CDP\nSKEYVALUE=OFFSET\nZKEYVALUE=TIME\n${rows.join('')}`;
}
