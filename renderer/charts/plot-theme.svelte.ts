import { MediaQuery, createSubscriber } from 'svelte/reactivity';
import { PLOT_THEMES, type PlotTheme } from '../../src-core/plot/theme.ts';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

const followChosenTheme = createSubscriber((update) => {
  const observer = new MutationObserver(update);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
});

/** The plot colours that go with the page's theme. */
export const plotTheme = {
  get current(): PlotTheme {
    followChosenTheme();
    const chosen = document.documentElement.dataset.theme;
    return chosen === 'dark' || (chosen !== 'light' && prefersDark.current) ? PLOT_THEMES.dark : PLOT_THEMES.light;
  },
};
