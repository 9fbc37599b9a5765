import type { OperatorForm } from '../../src-core/api/methods/flow.ts';
import type { Horizon } from '../../src-core/model/curve.ts';
import type { Step } from '../../src-core/model/recipe.ts';
import { counted } from '../../src-core/model/wording.ts';
import { kindOf, toTyped } from './field-kinds.ts';

/** What was set, in a few words: "2 points · taper 20 samples". */
export function summarise({ parameters }: Step, form: OperatorForm | undefined): string {
  const parts = (form?.fields ?? []).flatMap(({ name, schema }) => {
    const [value, kind, label] = [parameters[name], kindOf(schema), schema.label.toLowerCase()];
    if (value === undefined || value === schema.default || kind === 'hidden') return [];
    if (kind === 'switch') return value === true ? [label] : [];
    if (kind === 'pairs') return [counted((value as unknown[]).length, 'point')];
    if (kind === 'horizon') return [(value as Horizon).name];
    return [kind === 'curve' ? label : `${label} ${toTyped(kind, value)} ${schema.unit ?? ''}`.trim()];
  });
  return parts.join(' · ');
}
