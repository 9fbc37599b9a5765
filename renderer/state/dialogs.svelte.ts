import type { Component } from 'svelte';

export interface DialogProps {
  onclose: () => void;
}

interface OpenDialog {
  component: Component<DialogProps>;
  props: object;
}

/** The one dialog that is open. Its component gets `onclose` as well as the props given here. */
class Dialogs {
  current = $state.raw<OpenDialog | null>(null);

  show<Props extends DialogProps>(component: Component<Props>, props: NoInfer<Omit<Props, 'onclose'>>): void {
    this.current = { component: component as Component<DialogProps>, props };
  }

  readonly close = (): void => {
    this.current = null;
  };
}

export const dialogs = new Dialogs();
