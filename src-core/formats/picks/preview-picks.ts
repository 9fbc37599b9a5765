import { ShearstripError } from '../../model/errors.ts';
import type { PickOptions, PickPreview } from '../../model/pick-import.ts';
import type { PickRequest } from './dialect.ts';
import { checkAgainstSurvey, interpretSheet, lineNamesOf, readPickSheet } from './read-picks.ts';

const SHOWN = 200;

const OPTION_THAT_SETTLES: Partial<Record<string, keyof PickOptions>> = {
  'choose-cdp-column': 'cdpColumn',
  'choose-time-column': 'timeColumns',
  'choose-time-unit': 'timeUnit',
  'choose-line': 'line',
  'ambiguous-number': 'decimalMark',
  'titles-do-not-fit': 'skipLines',
  'conflicting-rows': 'cdpColumn',
  'picks-outside-data': 'cdpColumn',
};

/** Reads as far as it can, and keeps what each step found. A fault in the file is part of the result. */
export function previewPicks(readText: () => string, given: Omit<PickRequest, 'notify'>): PickPreview {
  const preview: PickPreview = {
    dialect: null,
    titles: [],
    rows: [],
    rowCount: 0,
    skipped: [],
    skippedCount: 0,
    lineNames: [],
    mapping: null,
    horizons: [],
    droppedCount: 0,
    notices: [],
    error: null,
  };
  const request: PickRequest = { ...given, notify: (notice) => preview.notices.push(notice) };
  try {
    const sheet = readPickSheet(readText(), request);
    const { titles, rows, skipped } = sheet.table;
    preview.dialect = sheet.label;
    preview.titles = rows[0].cells.map((_, column) => titles.at(column) ?? '');
    preview.rows = rows.slice(0, SHOWN);
    preview.rowCount = rows.length;
    preview.skipped = skipped.slice(0, SHOWN).map(({ line, text }) => ({ line, text }));
    preview.skippedCount = skipped.length;

    const layout = sheet.propose(request);
    preview.lineNames = lineNamesOf(sheet.table, layout);
    const { dialect, mapping, horizons, droppedCount } = interpretSheet(sheet, layout, request);
    Object.assign(preview, { dialect, mapping, horizons, droppedCount });
    checkAgainstSurvey(horizons, request);
  } catch (error) {
    if (!(error instanceof ShearstripError)) throw error;
    preview.error = { code: error.code, message: error.message, option: OPTION_THAT_SETTLES[error.code] ?? null };
  }
  return preview;
}
