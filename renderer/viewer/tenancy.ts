import { onDestroy, untrack } from 'svelte';

const tenants = new WeakMap<object, symbol>();

/**
 * For shared state that a component drives: resets it as the component starts, and again when it ends. Svelte starts
 * a replacement before it ends the old component, and the old one must then leave the state alone.
 */
export function occupy(shared: object, reset: () => void): void {
  const tenant = Symbol();
  tenants.set(shared, tenant);
  untrack(reset);
  onDestroy(() => {
    if (tenants.get(shared) === tenant) reset();
  });
}
