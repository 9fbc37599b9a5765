<svelte:options namespace="svg" />

<script lang="ts">
  import type { Raster, Shape } from '../../src-core/plot/drawing.ts';
  import { boxAttributes, clipAttributes, shapeAttributes } from '../../src-core/plot/svg-attributes.ts';
  import { toImageData } from './drawing-to-png.ts';

  const { shapes }: { shapes: readonly Shape[] } = $props();

  const showRaster = (raster: Raster) => (canvas: HTMLCanvasElement) => {
    [canvas.width, canvas.height] = [raster.width, raster.height];
    if (raster.pixels.length > 0) canvas.getContext('2d')?.putImageData(toImageData(raster), 0, 0);
  };
</script>

{#snippet draw(list: readonly Shape[])}
  {#each list as shape, index (index)}
    {#if shape.kind === 'path'}
      <path {...shapeAttributes(shape)} />
    {:else if shape.kind === 'rect'}
      <rect {...shapeAttributes(shape)} />
    {:else if shape.kind === 'circle'}
      <circle {...shapeAttributes(shape)} />
    {:else if shape.kind === 'text'}
      <text {...shapeAttributes(shape)}>{shape.text}</text>
    {:else if shape.kind === 'raster'}
      <!-- The content security policy forbids data: images, so a raster goes on a canvas. -->
      <foreignObject {...boxAttributes(shape)}>
        <canvas class={{ blocky: !shape.smooth }} {@attach showRaster(shape.raster)}></canvas>
      </foreignObject>
    {:else if shape.kind === 'clip'}
      <svg {...clipAttributes(shape.box)}>{@render draw(shape.shapes)}</svg>
    {:else}
      <g transform="translate({shape.x} {shape.y})">{@render draw(shape.shapes)}</g>
    {/if}
  {/each}
{/snippet}

{@render draw(shapes)}

<style>
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  .blocky {
    image-rendering: pixelated;
  }
</style>
