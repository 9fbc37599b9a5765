import type { LucideProps } from '@lucide/svelte';
import type { Component } from 'svelte';

export type Icon = Component<LucideProps>;

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
  /** A tooltip. */
  hint?: string;
}

/** What `Select` and `Segmented` both take. */
export interface ChoiceProps<Value> {
  value: Value;
  options: readonly Option<Value>[];
  /** The accessible name; `Field` shows one. */
  label: string;
  disabled?: boolean;
  onchange?: (value: Value) => void;
}

/** Options whose labels are their values. */
export function optionsOf<Value extends string | number>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => ({ value, label: String(value) }));
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** A decimal comma is accepted, except where it could as well separate thousands ("1,500"). */
export function parseTypedNumber(typed: string): number | null {
  const text = typed.trim().replace('−', '-');
  const withPoint = text.replace(',', '.');
  return !THOUSANDS.test(text) && DECIMAL.test(withPoint) && Number.isFinite(+withPoint) ? +withPoint : null;
}
