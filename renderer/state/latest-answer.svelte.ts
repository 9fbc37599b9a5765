/** Asks again whenever state that `ask` read has changed, and keeps only the latest answer. For use in a component. */
export class LatestAnswer<Value> {
  /** Stays as it was while the next answer is awaited. */
  value = $state.raw<Value | null>(null);
  error = $state.raw<unknown>(null);
  isPending = $state(true);

  constructor(ask: (signal: AbortSignal) => Promise<Value> | null) {
    $effect(() => {
      const controller = new AbortController();
      const settle = (value: Value | null, error: unknown) => {
        if (!controller.signal.aborted) [this.value, this.error, this.isPending] = [value, error, false];
      };
      this.isPending = true;
      Promise.resolve(ask(controller.signal)).then(
        (value) => settle(value, null),
        (error: unknown) => settle(null, error),
      );
      return () => controller.abort();
    });
  }
}
