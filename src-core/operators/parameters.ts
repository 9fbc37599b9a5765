import * as z from 'zod';
import { usageError } from '../model/errors.ts';
import type { Operator, ParameterMeta } from './operator.ts';

/** One parameter, as the command line and the reference pages need it. */
export interface ParameterDescription extends ParameterMeta {
  name: string;
  /** With its dashes, or undefined if the parameter is not on the command line. */
  option: string | undefined;
  isRequired: boolean;
  schema: z.core.JSONSchema.JSONSchema;
}

/** A recipe embeds these, but the command line reads them from a file. */
const FILE_WIDGETS = ['horizon', 'angle-table', 'orientation-table'];

export const takesFile = ({ widget = 'hidden' }: ParameterDescription): boolean => FILE_WIDGETS.includes(widget);

const toKebabCase = (name: string) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function describeParameters(operator: Operator): ParameterDescription[] {
  const { properties = {}, required = [] } = z.toJSONSchema(operator.parameters, { io: 'input' });
  return Object.entries(properties).map(([name, property]) => {
    const schema = property as z.core.JSONSchema.JSONSchema & ParameterMeta;
    const option =
      schema.flag === false || schema.widget === 'hidden' ? undefined : `--${schema.flag ?? toKebabCase(name)}`;
    return { ...schema, name, option, isRequired: required.includes(name), schema };
  });
}

/** Checks a step's parameters and fills in the defaults. */
export function parseParameters<Schema extends z.ZodType>(
  operator: Operator<Schema>,
  parameters: unknown,
): z.output<Schema> {
  const result = operator.parameters.safeParse(parameters, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, message, input, code }] = result.error.issues;
  const option = describeParameters(operator).find(({ name }) => name === path[0])?.option;
  const place = [operator.name, option !== undefined && path.length === 1 ? option : path.join('.')].join(' ').trim();
  const problem = input === undefined && code === 'invalid_type' ? 'A value is needed' : message.replace(/\.$/, '');
  throw usageError(`${problem}.`, `See \`shearstrip ${operator.name} --help\`.`, place);
}
