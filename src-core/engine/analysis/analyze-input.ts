import { testLineFaults } from '../../analysis/faults/line-faults.ts';
import { analyzeLine } from '../../analysis/line/analyze-line.ts';
import { usableStations } from '../../analysis/stations.ts';
import { analyzeVsp } from '../../analysis/vsp/analyze-vsp.ts';
import {
  toLayers,
  type AnalysisOptions,
  type AnalysisProgress,
  type AnalysisResult,
  type AnalysisWarning,
} from '../../model/analysis/analysis.ts';
import { ShearstripError } from '../../model/errors.ts';
import { note, type Notify } from '../../model/notice.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import type { Survey } from '../../model/survey.ts';
import { counted } from '../../model/wording.ts';
import { layers } from '../../operators/stripping/layers.ts';
import { step } from '../../operators/typed-step.ts';
import { loadSurvey } from './load-survey.ts';

export interface AnalysisHost extends AnalysisProgress {
  notify?: Notify;
}

const READING_SHARE = 0.1;
/** One fault can hide another, but not for longer than this. */
const MOST_ROUNDS = 4;

/** Maps a stage's progress onto its part of the whole. */
function partOf({ onProgress, checkCancelled }: AnalysisProgress, from: number, to: number): AnalysisProgress {
  return { checkCancelled, onProgress: (fraction, activity) => onProgress?.(from + (to - from) * fraction, activity) };
}

/** A correction that goes by depth must find depths where the analysis did. */
function withDepthWord(warning: AnalysisWarning, depthWord: string | undefined): AnalysisWarning {
  const { correction } = warning;
  if (
    depthWord === undefined ||
    !correction ||
    !('depths' in correction.parameters || 'table' in correction.parameters)
  )
    return warning;
  return { ...warning, correction: { ...correction, parameters: { ...correction.parameters, depthWord } } };
}

/** Analyses a survey that is already in memory. Its stations may be in any order, and dead or damaged. */
export function analyzeSurvey(
  recorded: Survey,
  options: AnalysisOptions,
  progress: AnalysisProgress = {},
): AnalysisResult {
  const { survey, rejected, warnings: leftOut } = usableStations(recorded, options.mode);
  if (survey.stations.length === 0) {
    const reasons = leftOut.map(({ message }) => ` ${message}`).join('');
    throw new ShearstripError(
      'nothing-to-measure',
      `None of the ${counted(rejected, 'station')} can be measured.${reasons}`,
      'Check that these are the right files.',
    );
  }
  const result =
    options.mode === 'vsp' ? analyzeVsp(survey, options, progress) : analyzeLine(survey, options, progress);
  const lineFaults = options.mode === 'vsp' ? [] : testLineFaults(survey);
  const warnings = [...lineFaults, ...result.warnings, ...leftOut].map((warning) =>
    withDepthWord(warning, options.depthWord),
  );
  return { ...result, warnings, stationsRejected: rejected };
}

/** Finds and measures the layers of the input as the steps leave it. It blocks its thread, and writes nothing. */
export function analyzeInput(
  input: InputSpec,
  steps: readonly Step[],
  options: AnalysisOptions,
  host: AnalysisHost = {},
): AnalysisResult {
  const { mode, depthWord } = options;
  const survey = loadSurvey(input, steps, { mode, depthWord, notify: host.notify, ...partOf(host, 0, READING_SHARE) });
  try {
    const result = analyzeSurvey(survey, options, partOf(host, READING_SHARE, 1));
    host.onProgress?.(1, 'Done');
    return { ...result, corrections: [...steps] };
  } catch (error) {
    if (!(error instanceof ShearstripError) || error.code === 'cancelled') throw error;
    throw new ShearstripError(error.code, error.problem, error.remedy, { file: input.files[0], ...error.place });
  }
}

/** As `analyzeInput`, but applies the corrections proposed by the warnings that the user `accepts`, and starts again. */
export function analyzeAccepting(
  input: InputSpec,
  steps: readonly Step[],
  options: AnalysisOptions,
  accepts: (code: string) => boolean,
  host: AnalysisHost = {},
): AnalysisResult {
  let result = analyzeInput(input, steps, options, host);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const accepted = result.warnings.flatMap(({ code, message, correction }) =>
      correction && accepts(code) ? [{ message, correction }] : [],
    );
    if (accepted.length === 0) break;
    for (const { message } of accepted) host.notify?.(note('corrected', `Corrected, as asked: ${message}`));
    const corrections = [...(result.corrections ?? []), ...accepted.map(({ correction }) => correction)];
    result = analyzeInput(input, corrections, options, { ...host, notify: undefined });
  }
  return result;
}

/** The result's corrections, then its layers stripped: spliced layer by layer, and in the input's frame. */
export function strippingSteps(result: AnalysisResult, depthWord?: string): Step[] {
  const stripping = step(layers, {
    mode: result.mode,
    layers: toLayers(result),
    splice: true,
    frame: 'input',
    depthWord,
  });
  return [...(result.corrections ?? []), stripping];
}
