import { resolve } from 'node:path';
import { measureSections } from '../../analysis/sections.ts';
import { usableStations } from '../../analysis/stations.ts';
import { formatCsv } from '../../formats/tables/csv.ts';
import type { DocumentKind } from '../../model/analysis/documents.ts';
import type { Sections } from '../../model/analysis/sections.ts';
import type { XAzimuthDeg } from '../../model/analysis/wording.ts';
import type { AnalysisOptions, AnalysisResult } from '../../model/analysis/analysis.ts';
import { ShearstripError } from '../../model/errors.ts';
import { mapRecipePaths } from '../../model/recipe-paths.ts';
import { createRecipe, type InputSpec, type OutputSpec, type Step } from '../../model/recipe.ts';
import { formatLas } from '../../report/las.ts';
import { formatReport } from '../../report/report.ts';
import { layerTable, stationTable } from '../../report/tables.ts';
import { strippingSteps } from './analyze-input.ts';
import { setPaths, splitComponentName } from '../traces/input-paths.ts';
import { loadSurvey } from './load-survey.ts';

interface Cancellable {
  checkCancelled?: () => void;
}

export interface SectionsRequest {
  input: InputSpec;
  steps: readonly Step[];
  options: AnalysisOptions;
  result: Pick<AnalysisResult, 'windowMs' | 'firstArrivals'>;
}

/** The input as the steps leave it, measured in a sliding window as long as the one that the analysis used. */
export function sectionsOf(
  { input, steps, options, result }: SectionsRequest,
  { checkCancelled }: Cancellable = {},
): Sections {
  const { mode, depthWord, maxDelayMs } = options;
  const { survey } = usableStations(loadSurvey(input, steps, { mode, depthWord, checkCancelled }), mode);
  if (survey.stations.length === 0) {
    throw new ShearstripError('nothing-to-measure', 'No station is live.', 'Revive some.', { file: input.files[0] });
  }
  const { windowMs, firstArrivals } = result;
  return measureSections(survey, { mode, maxDelayMs, windowMs, firstArrivals }, checkCancelled);
}

export interface DocumentRequest {
  kind: DocumentKind;
  /** Of the line or the well. */
  name: string;
  input: InputSpec;
  options: AnalysisOptions;
  result: AnalysisResult;
  xAzimuthDeg: XAzimuthDeg;
  /** For the report's recipe. By default, a set beside the input. */
  output?: OutputSpec;
}

export const rootOf = ({ files: [first] }: InputSpec): string => splitComponentName(first)?.root ?? first;

function reportOf(request: DocumentRequest, host: Cancellable): string {
  const { input, options, result, output = { files: setPaths(`${rootOf(input)}-stripped`) } } = request;
  const sections = sectionsOf({ ...request, steps: result.corrections ?? [] }, host);
  // Whole paths, since the reader may save the recipe anywhere.
  const recipe = mapRecipePaths(createRecipe(input, strippingSteps(result, options.depthWord), output), (path) =>
    resolve(path),
  );
  return formatReport({ ...request, sections, recipe, date: new Date().toISOString().slice(0, 10) });
}

/** The text of an HTML report, a CSV table or a LAS file. The window and the command line both get theirs here. */
export function formatDocument(request: DocumentRequest, host: Cancellable = {}): string {
  const { kind, name, result, xAzimuthDeg } = request;
  switch (kind) {
    case 'report':
      return reportOf(request, host);
    case 'layers':
      return formatCsv(layerTable(result, xAzimuthDeg));
    case 'stations':
      return formatCsv(stationTable(result, xAzimuthDeg));
    case 'las':
      return formatLas(result, name, xAzimuthDeg);
  }
}
