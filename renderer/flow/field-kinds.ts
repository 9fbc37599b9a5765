import type { ParameterSchema } from '../../src-core/api/methods/flow.ts';
import { parseTypedNumber } from '../ui/controls.ts';

export type FieldKind =
  'hidden' | 'switch' | 'choice' | 'number' | 'text' | 'words' | 'numbers' | 'pairs' | 'curve' | 'horizon' | 'json';

const WIDGETS: Partial<Record<string, FieldKind>> = {
  hidden: 'hidden',
  pairs: 'pairs',
  horizon: 'horizon',
  'header-words': 'words',
  'angle-table': 'curve',
  'orientation-table': 'curve',
};

const isNumeric = (type: unknown) => type === 'number' || type === 'integer';

/** Which control edits a parameter. One that none fits is typed as JSON, so a new operator always has a form. */
export function kindOf({ widget = '', type, enum: choices, items, prefixItems }: ParameterSchema): FieldKind {
  const kind = WIDGETS[widget];
  if (kind) return kind;
  if (choices) return 'choice';
  if (type === 'boolean') return 'switch';
  if (isNumeric(type)) return 'number';
  if (type === 'string') return 'text';
  const item = [prefixItems ?? items].flat().at(0);
  if (type !== 'array' || typeof item !== 'object') return 'json';
  return isNumeric(item.type) ? 'numbers' : item.type === 'string' ? 'words' : 'json';
}

export function toTyped(kind: FieldKind, value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return value;
  return kind !== 'json' && Array.isArray(value) ? value.join(', ') : JSON.stringify(value);
}

/** What cannot be read stays text, for the operator's own check to refuse beside the field. */
export function fromTyped(kind: FieldKind, typed: string): unknown {
  if (typed.trim() === '') return undefined;
  const items = typed.split(/[\s,;]+/).filter((item) => item !== '');
  if (kind === 'words') return items;
  if (kind === 'numbers') return items.map((item) => parseTypedNumber(item) ?? item);
  try {
    return kind === 'json' ? JSON.parse(typed) : typed.trim();
  } catch {
    return typed;
  }
}
