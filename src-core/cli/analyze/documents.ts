import type { Command } from 'commander';
import { basename } from 'node:path';
import { formatDocument, rootOf, type DocumentRequest } from '../../engine/analysis/documents.ts';
import { StagedFiles, type StagingOptions } from '../../engine/files/staged-files.ts';
import type { DocumentKind } from '../../model/analysis/documents.ts';
import { wrapDegrees } from '../../model/angles.ts';
import { usageError } from '../../model/errors.ts';
import type { SurveyMode } from '../../model/layers.ts';
import type { InputSpec } from '../../model/recipe.ts';
import { requireVspForLas } from '../../report/las.ts';
import { parseNumber } from '../command-line.ts';

export interface DocumentFlags {
  report?: string;
  csv?: string;
  stationCsv?: string;
  las?: string;
  xAzimuth?: number;
}

export function addDocumentOptions(command: Command): Command {
  return command
    .option('--report <file>', 'write a report: one HTML file with tables, figures, warnings and the recipe')
    .option('--csv <file>', 'write the layer table as CSV')
    .option('--station-csv <file>', 'write the values at every CDP or level as CSV')
    .option('--las <file>', "write a VSP's logs as LAS 2.0")
    .option('--x-azimuth <deg>', 'where x points, clockwise from north; azimuths are then given too', (text) =>
      wrapDegrees(parseNumber(text), 360),
    );
}

function wantedDocuments({ report, csv, stationCsv, las }: DocumentFlags): { kind: DocumentKind; path: string }[] {
  const paths = [
    ['report', report],
    ['layers', csv],
    ['stations', stationCsv],
    ['las', las],
  ] as const;
  return paths.flatMap(([kind, path]) => (path === undefined ? [] : [{ kind, path }]));
}

/** Refuses, before the work starts, what could not be written after it. */
export function checkDocumentFlags(
  flags: DocumentFlags,
  mode: SurveyMode,
  input: InputSpec,
  staging: StagingOptions,
): void {
  if (flags.las !== undefined) requireVspForLas(mode);
  const paths = wantedDocuments(flags).map(({ path }) => path);
  if (paths.includes('-')) throw usageError('Standard output carries the result.', 'Name a file for each document.');
  const trial = stagingFor(input, staging);
  try {
    for (const path of paths) trial.create(path);
  } finally {
    trial.discard();
  }
}

function stagingFor({ files }: InputSpec, { force, protectedPaths = [] }: StagingOptions): StagedFiles {
  return new StagedFiles({ force, protectedPaths: [...files, ...protectedPaths] });
}

/** The documents get their names only once `alongside`, which writes the command's other outputs, has succeeded. */
export async function writeDocuments(
  flags: DocumentFlags,
  analysis: Omit<DocumentRequest, 'kind' | 'name' | 'xAzimuthDeg'>,
  staging: StagingOptions,
  alongside: () => Promise<unknown>,
): Promise<void> {
  const request = { ...analysis, name: basename(rootOf(analysis.input)), xAzimuthDeg: flags.xAzimuth ?? null };
  const texts = wantedDocuments(flags).map(({ kind, path }) => ({ path, text: formatDocument({ ...request, kind }) }));
  const files = stagingFor(analysis.input, staging);
  try {
    for (const { path, text } of texts) files.write(path, text);
    await alongside();
    files.commit();
  } finally {
    files.discard();
  }
}
