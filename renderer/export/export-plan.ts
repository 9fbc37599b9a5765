import { COMPONENTS } from '../../src-core/model/components.ts';
import { isLoneComponent } from '../../src-core/model/project/datasets.ts';
import { stepsFor, type StageOptions } from '../../src-core/model/project/steps.ts';
import { layersOf, type Dataset, type Project } from '../../src-core/model/project/project.ts';
import { createRecipe, type OutputSpec, type Recipe } from '../../src-core/model/recipe.ts';

export const RECIPE_SUFFIX = '.recipe.json';

const ENDINGS = { segy: '.sgy', su: '.su', sis: '.sis', rsf: '.rsf', sac: '.sac' };

export interface ExportChoices extends Pick<OutputSpec, 'format' | 'sampleType' | 'byteOrder'> {
  /** The path that the outputs' names start with. */
  root: string;
  stage: number;
  isSpliced: boolean;
  taperMs: number;
  marginMs: number;
  frame: 'input' | 'last-layer' | 'angle';
  angleDeg: number;
  writesDelays: boolean;
  savesRecipe: boolean;
}

export interface ExportPlan {
  recipe: Recipe;
  recipePath: string | undefined;
  /** Everything that will be written. */
  files: string[];
}

/** A constant delay makes no graph. */
export function hasDelayGraph(project: Project, dataset: Dataset, stage: number): boolean {
  const stripped = layersOf(project, dataset.id).slice(0, stage);
  return dataset.mode === 'reflection' && stripped.some(({ delay }) => delay.kind !== 'constant');
}

/** A set's files end in their components. A single file ends in its format, unless the user has typed an ending. */
function traceFilesOf({ input, summary }: Dataset, { root, format }: ExportChoices): string[] {
  if (!isLoneComponent(input)) return COMPONENTS.map((component) => `${root}.${component}`);
  return [/\.(se?gy|su|sis|rsf)$/i.test(root) ? root : root + ENDINGS[format ?? summary.format]];
}

export function planExport(project: Project, dataset: Dataset, choices: ExportChoices): ExportPlan {
  const { root, stage, taperMs, marginMs, frame, format, sampleType, byteOrder } = choices;
  const options: StageOptions = {
    stage,
    splice: choices.isSpliced && dataset.mode === 'reflection' ? { taperMs, marginMs } : undefined,
    frame: frame === 'angle' ? choices.angleDeg : frame,
    writesStatic: true,
  };
  const writesDelays = choices.writesDelays && hasDelayGraph(project, dataset, stage);
  const delayFiles = writesDelays ? { delayGraph: `${root}_Xgraph`, delayTable: `${root}_delay.csv` } : undefined;
  const traceFiles = traceFilesOf(dataset, choices);
  const output = { files: traceFiles, format, sampleType, byteOrder, ...delayFiles };
  const recipePath = choices.savesRecipe ? root + RECIPE_SUFFIX : undefined;
  return {
    recipe: createRecipe(dataset.input, stepsFor(project, dataset.id, options), output),
    recipePath,
    files: [...traceFiles, ...Object.values(delayFiles ?? {}), ...(recipePath ? [recipePath] : [])],
  };
}
