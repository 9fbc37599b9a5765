export const DISPLAYS = [
  { value: 'tracks', label: 'Tracks' },
  { value: 'sections', label: 'Sections' },
  { value: 'energy', label: 'Energy' },
] as const;

export type DisplayKind = (typeof DISPLAYS)[number]['value'];

/** What the analysis view shows. It outlives the view, which is unmounted while the traces are shown. */
export const display = $state<{ kind: DisplayKind; layerIndex: number }>({ kind: 'tracks', layerIndex: 0 });
