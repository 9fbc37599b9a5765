import type { Notify } from '../../model/notice.ts';
import type { PickOptions, TimeUnit } from '../../model/pick-import.ts';
import type { Table, TableOptions } from '../tables/table.ts';
import type { TextLine } from '../tables/text.ts';
import type { Section } from '../tables/xgraph.ts';
import type { SurveyOpener } from './survey.ts';

/** What a file's columns seem to mean, before the user has a say. Columns count from 0. */
export interface Layout {
  /** Names the kind of file, where the columns tell more than the dialect did. */
  label?: string;
  cdp?: number;
  /** What the user should know about taking `cdp` as the CDP. */
  cdpDoubt?: string;
  trace?: { recordColumn: number; column: number };
  coordinates?: { x: number; y: number };
  times?: number[];
  timeUnit?: TimeUnit;
  /** The values are delays, which may be small or negative, so their size and sign say nothing. */
  areDelays?: boolean;
  horizonColumn?: number;
  lineColumn?: number;
  nullValue?: number;
}

/** One reading of one file. */
export interface PickRequest {
  file: string;
  options: PickOptions;
  survey: SurveyOpener;
  notify: Notify;
}

export interface PickSheet {
  table: Table;
  /** Where the file itself divides its rows among horizons. */
  sections?: Section[];
  fastFirst?: boolean;
  /** Apart from the table, so that the rows can be shown even if their meaning is refused. */
  propose(request: PickRequest): Layout;
}

/** A dialect takes out the lines that are its own, and proposes what the remaining columns mean. */
export interface Dialect {
  label: string;
  recognise(lines: readonly TextLine[]): boolean;
  read(lines: readonly TextLine[], file: string, options: TableOptions): PickSheet;
}

/** Whether a line near the top of the file matches. */
export const headHas = (lines: readonly TextLine[], pattern: RegExp): boolean =>
  lines.slice(0, 200).some(({ text }) => pattern.test(text));
