import { resolve } from 'node:path';
import type { Handlers } from '../../api/method.ts';
import type { flowMethods, OperatorForm, ParameterSchema } from '../../api/methods/flow.ts';
import { stepsFromPipeline } from '../../legacy/pipeline-steps.ts';
import type { ErrorRecord } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Operator } from '../../operators/operator.ts';
import { describeParameters } from '../../operators/parameters.ts';
import { operatorNamed, OPERATORS } from '../../operators/registry.ts';
import { commandLineOf } from '../../operators/step-command.ts';
import { readWholeFile } from '../files/text-files.ts';
import type { ServiceContext } from './context.ts';

/** The layer table and the panels do these. A turn inside the flow would also change the frame of every angle. */
const NOT_IN_FLOWS = ['rotate', 'strip', 'layers', 'kill'];

function formOf(operator: Operator): OperatorForm {
  const { name, summary, description, components } = operator;
  const fields = describeParameters(operator).map((field) => ({ ...field, schema: field.schema as ParameterSchema }));
  return { name, summary, description, needsFourComponents: components === 'four', fields };
}

function firstError(operator: Operator, parameters: unknown): ErrorRecord | null {
  const issue = operator.parameters.safeParse(parameters, { reportInput: true }).error?.issues[0];
  if (!issue) return null;
  const isMissing = issue.code === 'invalid_type' && issue.input === undefined;
  const message = isMissing ? 'this is needed' : issue.message.replace(/\.$/, '');
  return {
    code: 'incomplete-step',
    problem: `${message[0].toUpperCase()}${message.slice(1)}.`,
    remedy: 'The step takes effect once it is complete.',
    place: issue.path.length > 0 ? { parameter: String(issue.path[0]) } : {},
  };
}

export const flowHandlers = ({ paths }: ServiceContext): Handlers<typeof flowMethods> => ({
  'flow:operators': () => OPERATORS.filter(({ name }) => !NOT_IN_FLOWS.includes(name)).map(formOf),

  'flow:review'({ operator: name, parameters }) {
    const operator = operatorNamed(name);
    return { commandLine: commandLineOf(operator, parameters), error: firstError(operator, parameters) };
  },

  'flow:fromPipeline': ({ text, folder }) =>
    stepsFromPipeline(text, (file) =>
      readWholeFile(paths.check(resolve(folder, file)), 'parameter file', LIMITS.recipeBytes),
    ),
});
