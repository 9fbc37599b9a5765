<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import {
    azimuthText,
    azimuthWithError,
    delayText,
    delayWithError,
    describeVerdict,
  } from '../../src-core/model/split/wording.ts';
  import {
    SPLIT_CONVENTIONS,
    SPLIT_METHOD_LABELS,
    SPLIT_METHODS,
    type SplitEstimate,
    type SplitResult,
    verdictOf,
  } from '../../src-core/model/split/split.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import { bench } from './bench.svelte.ts';
  import { shownMeasurement } from './measurements.ts';

  const { result, estimate, maxDelayS }: { result: SplitResult; estimate: SplitEstimate; maxDelayS: number } = $props();

  const status = $derived(shownMeasurement()?.status ?? 'unreviewed');
  const methods = $derived(SPLIT_METHODS.map((method) => ({ method, found: result.estimates[method] })));
</script>

<Section title="Result">
  {#snippet actions()}
    <span class="verdict numeric {verdictOf(result)}" title={describeVerdict(result)} data-testid="split-verdict">
      {verdictOf(result)} · Q {result.quality.toFixed(2)}
    </span>
  {/snippet}
  <dl class={['numeric', { muted: result.isNull }]} title={SPLIT_CONVENTIONS}>
    <dt class="muted">Fast, ↻ from north</dt>
    <dd data-testid="split-azimuth">{azimuthWithError(estimate)}</dd>
    <dt class="muted">Delay, one-way</dt>
    <dd data-testid="split-delay">{delayWithError(estimate, maxDelayS)}</dd>
  </dl>
  <div class="columns">
    <Button
      icon={Check}
      command="split.accept"
      variant={status === 'unreviewed' ? 'primary' : 'plain'}
      pressed={status === 'accepted'}
    >
      {status === 'accepted' ? 'Accepted' : 'Accept'}
    </Button>
    <Button icon={X} command="split.reject" pressed={status === 'rejected'}>
      {status === 'rejected' ? 'Rejected' : 'Reject'}
    </Button>
  </div>
  <div class="methods numeric" role="radiogroup" aria-label="Method">
    {#each methods as { method, found } (method)}
      <label class={{ muted: !found }} title={found ? undefined : 'It needs a known polarisation.'}>
        <input
          type="radio"
          name="split-method"
          aria-label={SPLIT_METHOD_LABELS[method]}
          checked={method === bench.method}
          disabled={!found}
          onchange={() => bench.edit('Choose method', { method })}
        />
        <span class="truncate">{SPLIT_METHOD_LABELS[method]}</span>
        <span>{found ? `${azimuthText(found.azimuthDeg)}°` : '–'}</span>
        <span>{found ? `${delayText(found.delayS, maxDelayS)} s` : '–'}</span>
      </label>
    {/each}
    <p class="muted">
      <span></span>
      <span class="truncate">Splitting intensity</span>
      <span></span>
      <span>{delayText(result.splittingIntensityS, maxDelayS)} s</span>
    </p>
  </div>
</Section>

<style>
  .verdict {
    padding: 1px var(--space-2);
    border-radius: 10px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--font-small);
    font-weight: 600;
    text-transform: capitalize;
  }
  .split {
    background: var(--success-soft);
    color: var(--success);
  }
  .poor {
    background: var(--warning-soft);
    color: var(--warning);
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    align-items: baseline;
    justify-content: space-between;
    margin: 0;
  }
  dt,
  .methods {
    font-size: var(--font-small);
  }
  dd {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
    text-align: right;
    white-space: nowrap;
  }
  .methods {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    gap: 3px 6px;
  }
  .methods > * {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  .methods span:not(.truncate) {
    text-align: right;
  }
  input {
    margin: 0;
    accent-color: var(--accent);
  }
</style>
