<script lang="ts">
  import { toDegrees } from '../../../src-core/model/angles.ts';

  interface Props {
    angleDeg: number;
    /** Clockwise from north. Without it, x points to the right and north is not shown. */
    xAzimuthDeg: number | null;
    onchange: (angleDeg: number) => void;
  }
  const { angleDeg, xAzimuthDeg, onchange }: Props = $props();

  const RADIUS = 36;
  const TICKS = Array.from({ length: 24 }, (_, index) => 15 * index);

  /** Of x, clockwise from the right. Seen from above, y lies a quarter turn clockwise from x. */
  const xTurnDeg = $derived((xAzimuthDeg ?? 90) - 90);
  const rim = (turnDeg: number) => `rotate(${turnDeg}) translate(${RADIUS + 8}) rotate(${-turnDeg})`;

  function drag(event: PointerEvent & { currentTarget: SVGElement }): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const turnDeg = toDegrees(Math.atan2(event.clientY - top - height / 2, event.clientX - left - width / 2));
    onchange(Math.round(turnDeg - xTurnDeg));
  }
</script>

<svg
  viewBox="-50 -50 100 100"
  role="img"
  aria-label="Compass, seen from above"
  onpointerdown={drag}
  onpointermove={drag}
>
  <circle r={RADIUS} />
  <g transform="rotate({xTurnDeg})">
    {#each TICKS as tickDeg (tickDeg)}
      <line class="tick" x1={tickDeg % 90 === 0 ? 0 : RADIUS - 3} x2={RADIUS} transform="rotate({tickDeg})" />
    {/each}
  </g>
  <text transform={rim(xTurnDeg)}>x</text>
  <text transform={rim(xTurnDeg + 90)}>y</text>
  {#if xAzimuthDeg !== null}<text class="north" y={9 - RADIUS}>N</text>{/if}
  <g transform="rotate({xTurnDeg + angleDeg})">
    <line class="slow" y1={-0.6 * RADIUS} y2={0.6 * RADIUS} />
    <line class="fast" x1={-RADIUS} x2={RADIUS} />
    <circle class="knob" cx={RADIUS} r="4.5" />
  </g>
</svg>

<style>
  svg {
    flex: none;
    width: 96px;
    height: 96px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  circle {
    fill: var(--surface-sunken);
    stroke: var(--border-strong);
  }
  .tick {
    stroke: var(--border-strong);
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .north {
    fill: var(--text);
    font-weight: 600;
  }
  .fast {
    stroke: var(--fast);
    stroke-width: 2.5;
    stroke-linecap: round;
  }
  .slow {
    stroke: var(--slow);
    stroke-width: 2;
    stroke-linecap: round;
  }
  .knob {
    fill: var(--fast);
    stroke: var(--surface);
    stroke-width: 1.5;
  }
</style>
