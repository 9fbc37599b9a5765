<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Point } from '../../src-core/model/curve.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import PointsTable from '../ui/PointsTable.svelte';

  interface Props {
    label: string;
    columns: [string, string];
    points: Point[] | undefined;
    onchange: (points: Point[] | undefined) => void;
  }

  const { label, columns, points, onchange }: Props = $props();

  const [FRAME_PIXELS, ROW_PIXELS, MOST_ROWS] = [60, 30, 6];
  /** No guess: a velocity of zero is refused until the user has typed a real one. */
  const FIRST: Point = [0, 0];
</script>

{#if points}
  <Field {label}>
    <div style:height="{FRAME_PIXELS + ROW_PIXELS * Math.min(MOST_ROWS, points.length)}px">
      <PointsTable
        positionLabel={columns[0]}
        valueLabel={columns[1]}
        first={FIRST}
        bind:points={() => points, (edited: Point[]) => onchange(edited.length > 0 ? edited : undefined)}
      />
    </div>
  </Field>
{:else}
  <Field {label} inline>
    <Button icon={Plus} onclick={() => onchange([FIRST])}>Add point</Button>
  </Field>
{/if}
