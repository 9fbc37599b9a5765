<script lang="ts">
  import type { AmplitudeGrid } from '../../src-core/model/amplitude-grid.ts';
  import { createRaster, type Size } from '../../src-core/plot/drawing.ts';
  import type { Panel } from '../../src-core/plot/panels/panel-layout.ts';
  import type { PanelLook, PanelPicture } from '../../src-core/plot/panels/panel-picture.ts';
  import { toImageData } from '../charts/drawing-to-png.ts';
  import { section } from './section.svelte.ts';

  interface Props {
    panel: Panel;
    pixels: Size;
    grid: AmplitudeGrid;
    look: PanelLook;
    /** Shared by the panels, so that the grid is resampled once for all four. */
    picture: PanelPicture;
  }
  const { panel, pixels, grid, look, picture }: Props = $props();

  const raster = $derived(createRaster(pixels.width, pixels.height));
  const { left, right, topMs, bottomMs } = $derived(section.viewport);

  function paint(canvas: HTMLCanvasElement): void {
    picture.paint(raster, panel.component, grid, section.viewport, look);
    canvas.getContext('2d', { alpha: false })?.putImageData(toImageData(raster), 0, 0);
  }
</script>

<canvas
  width={pixels.width}
  height={pixels.height}
  style:left="{panel.box.x}px"
  style:top="{panel.box.y}px"
  style:width="{panel.box.width}px"
  style:height="{panel.box.height}px"
  data-panel={panel.component}
  data-columns="{left} {right}"
  data-times="{topMs} {bottomMs}"
  {@attach paint}
></canvas>

<style>
  canvas {
    position: absolute;
  }
</style>
