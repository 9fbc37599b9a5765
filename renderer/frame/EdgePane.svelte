<!-- Panes are sized in percent. This one keeps its size in pixels when the window's changes, until it is dragged. -->
<script lang="ts">
  import { Pane } from 'paneforge';
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    order: number;
    pixels: number;
    /** The size of the whole group, in the same direction. */
    groupPixels: number;
    children: Snippet;
  }

  const LEAST_PERCENT = 6;
  const MOST_PERCENT = 70;

  let { order, pixels = $bindable(), groupPixels, children }: Props = $props();
  let pane = $state<Pane>();

  const percentOf = (whole: number) => Math.min(MOST_PERCENT, Math.max(LEAST_PERCENT, (100 * pixels) / whole));
  const defaultSize = untrack(() => percentOf(groupPixels));
  let wanted = defaultSize;

  $effect(() => {
    const whole = groupPixels;
    const frame = requestAnimationFrame(() => pane?.resize((wanted = percentOf(whole))));
    return () => cancelAnimationFrame(frame);
  });

  function onResize(percent: number, previous?: number): void {
    const isDragged = previous !== undefined && Math.abs(percent - wanted) > 0.01;
    if (isDragged) [wanted, pixels] = [percent, (percent * groupPixels) / 100];
  }
</script>

<Pane bind:this={pane} {order} {defaultSize} minSize={LEAST_PERCENT} {onResize}>{@render children()}</Pane>
