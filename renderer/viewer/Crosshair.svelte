<script lang="ts">
  import { panelScales, type Panel } from '../../src-core/plot/panels/panel-layout.ts';
  import type { PlotTheme } from '../../src-core/plot/theme.ts';
  import { view } from '../state/view.svelte.ts';
  import { section } from './section.svelte.ts';
  import { shown } from './shown.svelte.ts';
  import { viewer } from './viewer.svelte.ts';

  const { panels, theme }: { panels: readonly Panel[]; theme: PlotTheme } = $props();

  /** The panels' own cursor, unless another plot is pointing at another station. */
  const point = $derived.by(() => {
    const [own, linked] = [shown.cursor, view.cursor];
    if (!linked || (own && linked.timeMs === own.timeMs)) return own;
    return { column: section.columnOf(section.positionWord, linked.position), timeMs: linked.timeMs };
  });
</script>

{#each panels as { component, box } (component)}
  {const { x, y } = $derived(panelScales(box, section.viewport))}
  <div
    style:--text={theme.ink}
    style:--surface={theme.background}
    style:left="{box.x}px"
    style:top="{box.y}px"
    style:width="{box.width}px"
    style:height="{box.height}px"
  >
    {#if point?.column !== undefined}
      <span class="upright" style:translate="{Math.floor(x(point.column)) - box.x}px 0"></span>
    {/if}
    {#if point?.column !== undefined && point.timeMs !== undefined && viewer.markedAroundCursorMs > 0}
      {const [top, bottom] = $derived(
        [-1, 1].map((side) => y((point.timeMs ?? 0) + side * viewer.markedAroundCursorMs)),
      )}
      <span
        class="stretch"
        style:height="{bottom - top}px"
        style:translate="{Math.floor(x(point.column)) - box.x - 4}px {top - box.y}px"
      ></span>
    {/if}
    {#if point?.timeMs !== undefined}
      <span class="level" style:translate="0 {Math.floor(y(point.timeMs)) - box.y}px"></span>
    {/if}
  </div>
{/each}

<style>
  div {
    position: absolute;
    overflow: hidden;
    pointer-events: none;
  }
  /* Each line is a layer of its own, so that moving it repaints nothing. */
  span {
    position: absolute;
    background: var(--text);
    opacity: 0.55;
    will-change: translate;
  }
  .upright {
    width: 2px;
    height: 100%;
    border-right: 1px solid var(--surface);
  }
  .stretch {
    width: 9px;
    border: 1px solid var(--text);
    outline: 1px solid var(--surface);
    background: none;
    opacity: 0.9;
  }
  .level {
    width: 100%;
    height: 2px;
    border-bottom: 1px solid var(--surface);
  }
</style>
