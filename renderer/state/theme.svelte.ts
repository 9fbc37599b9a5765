import { MediaQuery } from 'svelte/reactivity';
import { PLOT_THEMES } from '../../src-core/plot/theme.ts';

export type ThemeName = keyof typeof PLOT_THEMES;

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

class Theme {
  /** Null follows the system. */
  chosen = $state<ThemeName | null>(null);
  readonly resolved: ThemeName = $derived(this.chosen ?? (systemIsDark.current ? 'dark' : 'light'));
}

export const theme = new Theme();

/** The page takes its data colours from the plots, so that a swatch always matches its curve. */
export function applyTheme(name: ThemeName): void {
  const root = document.documentElement;
  const { series, fast, slow, grid } = PLOT_THEMES[name];
  root.dataset.theme = name;
  series.forEach((colour, index) => root.style.setProperty(`--series-${index}`, colour));
  for (const [role, colour] of Object.entries({ fast, slow, grid })) root.style.setProperty(`--${role}`, colour);
}
