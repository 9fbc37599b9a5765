/** Something that the user must be told although the work goes on. */
export interface Notice {
  level: 'note' | 'warning';
  /** Stable and kebab-case. */
  code: string;
  message: string;
}

export type Notify = (notice: Notice) => void;

export const note = (code: string, message: string): Notice => ({ level: 'note', code, message });
export const warning = (code: string, message: string): Notice => ({ level: 'warning', code, message });
