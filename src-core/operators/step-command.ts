// A step, written back as the command that does it.
import { quoteWords } from '../model/wording.ts';
import type { Operator } from './operator.ts';
import { describeParameters, takesFile, type ParameterDescription } from './parameters.ts';

type Parameters = Record<string, unknown>;

/** `1,2,3`, or for pairs `0:100,2000:900`. */
function asText(value: unknown): string {
  return Array.isArray(value) ? value.map((item) => [item].flat().join(':')).join(',') : String(value);
}

/** Those that differ from what leaving them out would give. */
export function parametersInUse(operator: Operator, parameters: Parameters): ParameterDescription[] {
  return describeParameters(operator).filter(({ name, schema }) => {
    const value = parameters[name];
    const unset = schema.default ?? (schema.type === 'boolean' ? false : undefined);
    return value !== undefined && asText(value) !== '' && JSON.stringify(value) !== JSON.stringify(unset);
  });
}

/** Parameters that have no option are left out. */
export function optionsOf(operator: Operator, parameters: Parameters): string[] {
  return parametersInUse(operator, parameters).flatMap((parameter) => {
    const [{ option }, value] = [parameter, parameters[parameter.name]];
    if (option === undefined) return [];
    if (typeof value === 'boolean') return [value ? option : `--no-${option.slice(2)}`];
    const text = takesFile(parameter) ? 'FILE' : asText(value);
    return text.startsWith('-') ? [`${option}=${text}`] : [option, text];
  });
}

export function commandLineOf(operator: Operator, parameters: Parameters): string {
  return quoteWords(['shearstrip', operator.name, 'IN', '-o', 'OUT', ...optionsOf(operator, parameters)]);
}
