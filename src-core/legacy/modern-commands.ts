import type { Step } from '../model/recipe.ts';
import { describeParameters, type ParameterDescription } from '../operators/parameters.ts';
import { operatorNamed } from '../operators/registry.ts';

/** One step as today's command. `differences` are what only the old program, or a recipe, also does. */
export interface ModernCommand {
  operator: string;
  options: string[];
  differences: string[];
}

function asText(value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  return value.map((item: unknown) => (Array.isArray(item) ? item.join(':') : String(item))).join(',');
}

const isUnused = ({ schema }: ParameterDescription, value: unknown): boolean =>
  value === undefined ||
  value === false ||
  asText(value) === '' ||
  JSON.stringify(value) === JSON.stringify(schema.default);

export function modernCommand({ operator, parameters }: Step): ModernCommand {
  const used = describeParameters(operatorNamed(operator)).filter(
    (parameter) => !isUnused(parameter, parameters[parameter.name]),
  );
  const options = used.flatMap(({ name, option }) => {
    if (option === undefined) return [];
    const text = asText(parameters[name]);
    if (parameters[name] === true) return [option];
    return text.startsWith('-') ? [`${option}=${text}`] : [option, text];
  });
  const differences = used.filter(({ option }) => option === undefined).map(({ description }) => description);
  return { operator, options, differences };
}
