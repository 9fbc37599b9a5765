export type ColourRole = 'ink' | 'muted' | 'accent' | 'warning' | 'fast' | 'slow';

/** A role, or the number of a series. Either way the theme chooses the colour. */
export type PlotColour = ColourRole | number;

export interface PlotTheme {
  background: string;
  ink: string;
  mutedInk: string;
  grid: string;
  frame: string;
  accent: string;
  warning: string;
  fast: string;
  slow: string;
  series: readonly string[];
}

export const PLOT_THEMES: Record<'light' | 'dark', PlotTheme> = {
  light: {
    background: '#ffffff',
    ink: '#1b2230',
    mutedInk: '#5b6577',
    grid: '#e9ecf1',
    frame: '#b9c0cc',
    accent: '#1f66d6',
    warning: '#c2410c',
    fast: '#0b72b9',
    slow: '#d9570d',
    series: ['#1f66d6', '#d9570d', '#0f8f63', '#a23fbf', '#a87b00', '#0e8fa6', '#c9306b', '#5b6577'],
  },
  dark: {
    background: '#14181f',
    ink: '#e4e8ef',
    mutedInk: '#98a2b3',
    grid: '#252b36',
    frame: '#434c5c',
    accent: '#6aa6ff',
    warning: '#fb9a4b',
    fast: '#56b4f0',
    slow: '#ff9a52',
    series: ['#6aa6ff', '#ff9a52', '#43cf9b', '#d48cf0', '#e8c547', '#4fd0e6', '#ff7dab', '#98a2b3'],
  },
};

export function resolveColour(theme: PlotTheme, colour: PlotColour): string {
  if (typeof colour === 'number') return theme.series[colour % theme.series.length];
  return colour === 'muted' ? theme.mutedInk : theme[colour];
}
