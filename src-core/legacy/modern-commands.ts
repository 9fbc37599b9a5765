import type { Step } from '../model/recipe.ts';
import { optionsOf, parametersInUse } from '../operators/step-command.ts';
import { oldOperatorNamed } from './old-operators.ts';

/** One step as today's command. `differences` are what only the old program, or a recipe, also does. */
export interface ModernCommand {
  operator: string;
  options: string[];
  differences: string[];
}

export function modernCommand({ operator: name, parameters }: Step): ModernCommand {
  const operator = oldOperatorNamed(name);
  const withoutOption = parametersInUse(operator, parameters).filter(({ option }) => option === undefined);
  return {
    operator: name,
    options: optionsOf(operator, parameters),
    differences: withoutOption.map(({ description }) => description),
  };
}
