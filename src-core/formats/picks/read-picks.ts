import { ShearstripError } from '../../model/errors.ts';
import { note, warning } from '../../model/notice.ts';
import type { PickedHorizon, PickMapping } from '../../model/pick-import.ts';
import { counted } from '../../model/wording.ts';
import { reportSkipped, type Row, type Table } from '../tables/table.ts';
import { quoted, quotedList, splitLines } from '../tables/text.ts';
import type { HorizonList } from './choose-horizon.ts';
import type { Layout, PickRequest, PickSheet } from './dialect.ts';
import { opendTect } from './dialects/opendtect.ts';
import { petrelIesx } from './dialects/petrel.ts';
import { plainTable, xgraph } from './dialects/plain.ts';
import { promaxDatabase, promaxPmx, promaxTable } from './dialects/promax.ts';
import { seisWare } from './dialects/seisware.ts';
import { xsd } from './dialects/xsd.ts';
import { gatherHorizons, type Gathered } from './gather-horizons.ts';
import { isPickTitle } from './layout-from-titles.ts';
import { chooseLocation, createLocator, describeLocation } from './locate-picks.ts';
import { chooseTimeColumns, readTimeColumn } from './pick-times.ts';
import { rangeOf } from './survey.ts';

/** Those with the surest marks come first. */
const DIALECTS = [promaxPmx, xsd, petrelIesx, promaxDatabase, opendTect, xgraph, seisWare, promaxTable];

export interface LabelledSheet extends PickSheet {
  label: string;
}

export interface PickReading extends HorizonList {
  dialect: string;
  mapping: PickMapping;
  droppedCount: number;
  skippedCount: number;
}

/** The first step: the file's dialect, by content, and its rows. */
export function readPickSheet(text: string, { file, options }: PickRequest): LabelledSheet {
  const lines = splitLines(text, file, options.skipLines);
  const dialect = DIALECTS.find((candidate) => candidate.recognise(lines)) ?? plainTable;
  return { ...dialect.read(lines, file, { ...options, isTitle: isPickTitle }), label: dialect.label };
}

export function lineNamesOf({ rows }: Table, { lineColumn }: Layout): string[] {
  return lineColumn === undefined ? [] : [...new Set(rows.map(({ cells }) => cells[lineColumn]))];
}

function rowsOfOneLine(table: Table, layout: Layout, { file, options: { line } }: PickRequest): Row[] {
  const { lineColumn } = layout;
  const names = lineNamesOf(table, layout);
  if (lineColumn === undefined || (line === undefined && names.length === 1)) return table.rows;
  const name =
    names.find((found) => found === line) ?? names.find((found) => found.toLowerCase() === line?.toLowerCase());
  if (name !== undefined) return table.rows.filter(({ cells }) => cells[lineColumn] === name);
  const unknown = line === undefined ? '' : `, and none is called ${quoted(line)}`;
  const problem = `The file holds ${counted(names.length, 'seismic line')} (${quotedList(names)})${unknown}.`;
  throw new ShearstripError('choose-line', problem, 'Choose one with --line NAME.', { file });
}

function checkGathered(gathered: Gathered, { file, notify }: PickRequest): void {
  const { horizons, nullCount, unplacedCount, offLineCount, emptyNames } = gathered;
  if (horizons.length === 0 && offLineCount > 0) {
    const problem = 'The picks lie outside the data: no point is within a trace spacing of the line.';
    throw new ShearstripError('picks-outside-data', problem, 'Check that both use the same map coordinates.', { file });
  }
  if (horizons.length === 0) {
    const remedy = 'Check the export, and --time-column.';
    throw new ShearstripError('no-picks', 'Every pick is null or empty.', remedy, { file });
  }
  const warn = (code: string, message: string) => notify(warning(code, `${file}: ${message}`));
  if (nullCount > 0) notify(note('picks-dropped', `${file}: dropped ${counted(nullCount, 'null or empty pick')}.`));
  if (unplacedCount > 0) warn('picks-dropped', `dropped ${counted(unplacedCount, 'time')} with no position.`);
  if (offLineCount > 0) warn('picks-dropped', `dropped ${counted(offLineCount, 'point')} off the line.`);
  if (emptyNames.length > 0) warn('empty-horizon', `horizon ${quotedList(emptyNames)} has no picks.`);
  const between = horizons.map(({ picks }) => picks.find(([cdp]) => !Number.isInteger(cdp))).find(Boolean);
  if (between) warn('fractional-cdp', `CDP ${between[0]} is not a whole number. Check that its column is the CDP.`);
}

/** The second step: what the rows mean, with the user's options laid over the dialect's proposal. */
export function interpretSheet(sheet: LabelledSheet, layout: Layout, request: PickRequest): PickReading {
  const { table, fastFirst } = sheet;
  const rows = rowsOfOneLine(table, layout, request);
  const location = chooseLocation(table, layout, request);
  const timeColumns = chooseTimeColumns(table, layout, 'column' in location ? location.column : undefined, request);
  const locate = createLocator(table, location, request);
  const times = timeColumns.map((column) => readTimeColumn(table, rows, column, layout, request));
  const gathered = gatherHorizons(sheet, rows, layout, locate, times);
  checkGathered(gathered, request);
  reportSkipped(table, request.notify);
  return {
    file: request.file,
    horizons: gathered.horizons,
    fastFirst,
    dialect: layout.label ?? sheet.label,
    mapping: {
      location,
      times: times.map(({ mapping }) => mapping),
      summary: [describeLocation(table, location), ...times.map(({ summary }) => summary)].join('; '),
    },
    droppedCount: gathered.nullCount + gathered.unplacedCount + gathered.offLineCount,
    skippedCount: table.skipped.length,
  };
}

/** Reads every horizon, and says how: a wrong column would otherwise pass for a plausible delay. */
export function readPicks(text: string, request: PickRequest): PickReading {
  const sheet = readPickSheet(text, request);
  const reading = interpretSheet(sheet, sheet.propose(request), request);
  const passed = reading.skippedCount > 0 ? `; ${counted(reading.skippedCount, 'line')} of text passed over` : '';
  request.notify(
    note('pick-mapping', `${request.file}: read as ${reading.dialect}: ${reading.mapping.summary}${passed}.`),
  );
  return reading;
}

/** Beyond its ends a horizon is held constant, so one that misses the data altogether would still give a delay. */
export function checkAgainstSurvey(horizons: readonly PickedHorizon[], request: PickRequest): void {
  const { file, notify } = request;
  const survey = request.survey();
  if (!survey) return;
  const [least, most] = rangeOf(survey.cdps());
  const endMs = survey.startMs + (survey.sampleCount - 1) * survey.intervalMs;
  for (const { name, picks } of horizons) {
    const which = name === null ? 'picks' : `picks of ${quoted(name)}`;
    const [first, last] = [picks[0][0], picks[picks.length - 1][0]];
    if (first > most || last < least) {
      const problem = `The ${which} lie outside the data: they cover CDPs ${first} to ${last}, and ${survey.name} holds ${least} to ${most}.`;
      throw new ShearstripError('picks-outside-data', problem, 'Check --cdp-column, and that these data were picked.', {
        file,
      });
    }
    if (picks.every(([, timeMs]) => timeMs < survey.startMs || timeMs > endMs)) {
      const message = `${file}: the ${which} all lie outside the ${survey.startMs} to ${endMs} ms of the data. Check --time-unit.`;
      notify(warning('odd-times', message));
    }
  }
}
