import type { Component } from 'svelte';
import type { Icon } from '../ui/controls.ts';

/** A tab of the window. Its component takes no props, reads the shared state and fills its box. */
export interface Slot {
  id: string;
  label: string;
  icon?: Icon;
  component: Component;
  /** It is then mounted only while a four-component dataset is in view. */
  needsDataset?: boolean;
  /** For side and dock panels: the main views that it goes with. By default, all. */
  mainViews?: string[];
  /** A count to show on the tab. */
  badge?: () => number;
}

export const MAIN_VIEWS: Slot[] = [];

export const SIDE_PANELS: Slot[] = [];

export const DOCK_PANELS: Slot[] = [];

/** Shown in the sidebar below the datasets. Each lists its entries whose names contain `search`. */
export const SIDEBAR_SECTIONS: Component<{ search: string }>[] = [];
