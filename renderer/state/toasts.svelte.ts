import { describeError, toErrorRecord, type ErrorRecord } from '../../src-core/model/errors.ts';

export interface Toast {
  id: number;
  message: string;
  tone: 'note' | 'success' | 'warning' | 'danger';
  action?: { label: string; run: () => unknown };
}

const LIFETIME_MS = 6000;
const MOST_SHOWN = 4;
let nextId = 0;

export const toasts = $state<Toast[]>([]);

export function dismissToast(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

/** Errors stay until they are dismissed. */
export function toast(message: string, { tone = 'note', action }: Partial<Pick<Toast, 'tone' | 'action'>> = {}): void {
  const id = nextId++;
  const others = toasts.filter((shown) => shown.message !== message).slice(1 - MOST_SHOWN);
  toasts.splice(0, toasts.length, ...others, { id, message, tone, action });
  if (tone !== 'danger') setTimeout(() => dismissToast(id), LIFETIME_MS);
}

function isRecord(error: unknown): error is ErrorRecord {
  return typeof error === 'object' && error !== null && 'problem' in error && 'remedy' in error && 'place' in error;
}

export function recordOf(error: unknown): ErrorRecord {
  if (!isRecord(error)) return toErrorRecord(error);
  const { code, problem, remedy, place } = error;
  return { code, problem, remedy, place };
}

/** For failures that have no place of their own on the page. */
export function showError(error: unknown): void {
  const record = recordOf(error);
  if (record.code !== 'cancelled') toast(describeError(record), { tone: 'danger' });
}

/** Runs something that the user asked for, and shows its failure. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    showError(error);
    return undefined;
  }
}
