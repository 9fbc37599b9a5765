import { chosenEstimate, type SplitMeasurement } from '../../model/split/entries.ts';
import { type RecordSource, type SplitEstimate, verdictOf, type WindowScan } from '../../model/split/split.ts';
import { type CsvCell, formatCsv } from './csv.ts';
import { FILE_SEPARATOR } from './split-requests.ts';

export type MeasuredRow = Omit<SplitMeasurement, 'id' | 'recordId' | 'status'> & { scan?: WindowScan | null };
export type FailedRow = RecordSource & Pick<MeasuredRow, 'name' | 'settings'> & { error: string };

const rounded = (value: number | undefined) => (value === undefined ? null : Number(value.toPrecision(5)));

/** These titles are also those of a batch table, so that a table of results can be run again. */
function requestCells({ name, files, orientations, traces, settings }: MeasuredRow | FailedRow) {
  return {
    name,
    files: files.join(FILE_SEPARATOR),
    x_trace: traces?.[0],
    y_trace: traces?.[1],
    orient: orientations?.map(({ component, azimuthDeg }) => `${component}=${azimuthDeg}`).join(';'),
    start_s: settings.windowS[0],
    end_s: settings.windowS[1],
    max_delay_s: settings.maxDelayS,
    low_hz: settings.band?.lowHz,
    high_hz: settings.band?.highHz,
    poles: settings.band?.poles,
    polarisation_deg: settings.polarisationDeg ?? 'measured',
  };
}

const shortEstimate = (prefix: string, estimate: SplitEstimate | null | undefined) => ({
  [`${prefix}_azimuth_deg`]: rounded(estimate?.azimuthDeg),
  [`${prefix}_delay_s`]: rounded(estimate?.delayS),
});

function resultCells(row: MeasuredRow | undefined) {
  const [result, estimate] = [row?.result, row && chosenEstimate(row)];
  return {
    method: row?.method,
    verdict: result && verdictOf(result),
    fast_azimuth_cw_from_north_deg: rounded(estimate?.azimuthDeg),
    azimuth_error_deg: rounded(estimate?.azimuthErrorDeg),
    delay_one_way_s: rounded(estimate?.delayS),
    delay_error_s: rounded(estimate?.delayErrorS),
    quality: rounded(result?.quality),
    is_null: result?.isNull,
    degrees_of_freedom: rounded(estimate?.degreesOfFreedom),
    splitting_intensity_s: rounded(result?.splittingIntensityS),
    source_polarisation_deg: rounded(result?.sourcePolarisationDeg),
    ...shortEstimate('eigenvalue', result?.estimates.eigenvalue),
    ...shortEstimate('transverse_energy', result?.estimates['transverse-energy']),
    ...shortEstimate('rotation_correlation', result?.estimates['rotation-correlation']),
    scan_windows: row?.scan?.windows.length,
    scan_agreeing: row?.scan?.agreeing,
    scan_stable: row?.scan?.isStable,
    first_sample_utc: row?.startTime,
    back_azimuth_deg: row?.backAzimuthDeg,
    warnings: row?.warningCodes.join(' '),
  };
}

/** One line for each row, of which there is at least one. A failed row keeps its place and says why. */
export function formatSplitResults(rows: readonly (MeasuredRow | FailedRow)[]): string {
  const lines = rows.map((row): Record<string, CsvCell> =>
    'error' in row
      ? { ...requestCells(row), ...resultCells(undefined), error: row.error }
      : { ...requestCells(row), ...resultCells(row), error: null },
  );
  return formatCsv([Object.keys(lines[0]), ...lines.map((line) => Object.values(line))]);
}
