<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Shape } from '../../src-core/plot/drawing.ts';
  import { overlayShapes } from '../../src-core/plot/panels/panel-overlay.ts';
  import { PanelPicture, themeOverPicture } from '../../src-core/plot/panels/panel-picture.ts';
  import { plotTheme } from '../charts/plot-theme.svelte.ts';
  import Shapes from '../charts/Shapes.svelte';
  import { view } from '../state/view.svelte.ts';
  import Crosshair from './Crosshair.svelte';
  import { Gestures } from './gestures.svelte.ts';
  import { handlePanelKey } from './keys.ts';
  import { currentMarks } from './marks.svelte.ts';
  import { measuringWindow } from './measuring-window.svelte.ts';
  import PanelCanvas from './PanelCanvas.svelte';
  import { pictures } from './pictures.svelte.ts';
  import { axisShapes, lookOf, panelsIn, placeMarks, scaleShapes, titleShapes, windowShapes } from './scene.ts';
  import { section } from './section.svelte.ts';

  let width = $state(0);
  let height = $state(0);

  const theme = $derived(plotTheme.current);
  const pixelRatio = $derived(devicePixelRatio.current ?? 1);
  const panels = $derived(panelsIn({ width, height }));
  const pixels = $derived({
    width: Math.max(1, Math.round(panels[0].box.width * pixelRatio)),
    height: Math.max(1, Math.round(panels[0].box.height * pixelRatio)),
  });
  const look = $derived(lookOf(theme, pixelRatio));
  const markTheme = $derived(themeOverPicture(look.style, theme));
  const marks = $derived(currentMarks());
  const placed = $derived(placeMarks(panels, marks));

  const picture = new PanelPicture();
  const gestures = new Gestures(() => ({ panels, placed }));

  const overlays = $derived(
    panels.map((panel, index): Shape => {
      const outlined = gestures.band ?? (view.window && measuringWindow.bounds);
      const outline = outlined ? windowShapes(panel, outlined, markTheme) : [];
      return {
        kind: 'clip',
        box: panel.box,
        shapes: [...overlayShapes(placed[index], panel.box, markTheme), ...outline],
      };
    }),
  );

  $effect.pre(() => {
    pictures.pixels = width > 0 ? pixels : null;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="panels"
  role="application"
  aria-label="Panels. The arrow keys move the cursor."
  tabindex="0"
  data-testid="panels"
  data-ready={pictures.isReady}
  data-indexed={section.isIndexed}
  style:cursor={gestures.cursorStyle}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={gestures.onpointerdown}
  onpointermove={gestures.onpointermove}
  onpointerup={gestures.onpointerup}
  onpointercancel={gestures.onpointercancel}
  onpointerleave={gestures.onpointerleave}
  ondblclick={gestures.ondblclick}
  oncontextmenu={gestures.oncontextmenu}
  onwheel={gestures.onwheel}
  onkeydown={handlePanelKey}
>
  {#if width > 0 && section.info}
    <svg {width} {height}>
      <g><Shapes shapes={axisShapes(panels, theme)} /></g>
      <g><Shapes shapes={scaleShapes(panels, theme)} /></g>
    </svg>
    <!-- Apart from the axes, which then need no new layout while the angle is dragged. -->
    <svg {width} {height}><Shapes shapes={titleShapes(panels, theme)} /></svg>
    {#if pictures.current}
      {#each panels as panel (panel.component)}
        <PanelCanvas {panel} {pixels} grid={pictures.current.grid} {look} {picture} />
      {/each}
    {/if}
    <svg {width} {height} stroke-linejoin="round"><Shapes shapes={overlays} /></svg>
    <Crosshair {panels} theme={markTheme} />
  {/if}
</div>

<style>
  .panels {
    position: relative;
    flex: 1;
    min-height: 140px;
    overflow: hidden;
    contain: strict;
    touch-action: none;
    user-select: none;
  }
  .panels:focus-visible {
    outline-width: 1px;
  }
  svg {
    position: absolute;
    contain: strict;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
</style>
