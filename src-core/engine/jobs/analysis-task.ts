import type { AnalysisOptions, AnalysisResult } from '../../model/analysis/analysis.ts';
import type { InputSpec, Step } from '../../model/recipe.ts';
import { analyzeInput } from '../analysis/analyze-input.ts';
import type { TaskContext } from './tasks.ts';

export function analysisTask(
  { input, steps, options }: { input: InputSpec; steps: Step[]; options: AnalysisOptions },
  { progress, notify, checkCancelled }: TaskContext,
): AnalysisResult {
  return analyzeInput(input, steps, options, { onProgress: progress, notify, checkCancelled });
}
