<script lang="ts">
  import { azimuthText, describeScan } from '../../src-core/model/split/wording.ts';
  import {
    durationOf,
    MOST_FILTER_POLES,
    type SplitBand,
    type SplitSettings,
    type TwoComponentRecord,
    USUAL_FILTER_POLES,
  } from '../../src-core/model/split/split.ts';
  import { tidyNumber } from '../../src-core/model/wording.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Section from '../ui/Section.svelte';
  import { bench } from './bench.svelte.ts';

  const { record, settings }: { record: TwoComponentRecord; settings: SplitSettings } = $props();

  const { windowS, maxDelayS, band, polarisationDeg } = $derived(settings);
  const { analysis, scan, scanProgress } = $derived(bench);
  const time = $derived({ unit: 's', min: 0, max: durationOf(record), step: record.intervalS, decimals: 6 });
  const lengthS = $derived(windowS[1] - windowS[0]);
  const nyquistHz = $derived(0.5 / record.intervalS);
  const frequency = $derived({ unit: 'Hz', max: nyquistHz, step: (band?.highHz ?? 1) / 20, decimals: 4 });

  /** Two octaves below the wave's dominant frequency, and one above. */
  function firstBand(): SplitBand {
    const dominantHz = 1 / (analysis?.result.dominantPeriodS ?? maxDelayS);
    const [lowHz, highHz] = [dominantHz / 4, 2 * dominantHz].map((hz) => Math.min(nyquistHz, +hz.toPrecision(1)));
    return { lowHz, highHz, poles: USUAL_FILTER_POLES };
  }

  /** An edge typed past the other takes the window with it, so the two can be typed in either order. */
  function setEdges(startS: number, endS: number): void {
    bench.change('Move window', { windowS: [tidyNumber(Math.max(0, startS)), tidyNumber(Math.min(time.max, endS))] });
  }

  const setBand = (wanted: SplitBand | null) => bench.change('Change filter', { band: wanted });
  const setPolarisation = (degrees: number | null) => bench.change('Change polarisation', { polarisationDeg: degrees });
</script>

<Section title="Window">
  {#snippet actions()}<Button command="split.scan">Scan</Button>{/snippet}
  <div class="columns">
    <Field label="Start">
      <NumberField
        label="Window start"
        {...time}
        value={windowS[0]}
        onchange={(startS: number) => setEdges(startS, startS < windowS[1] ? windowS[1] : startS + lengthS)}
      />
    </Field>
    <Field label="End">
      <NumberField
        label="Window end"
        {...time}
        value={windowS[1]}
        onchange={(endS: number) => setEdges(endS > windowS[0] ? windowS[0] : endS - lengthS, endS)}
      />
    </Field>
  </div>
  <div class="columns">
    <Field label="Largest delay">
      <NumberField
        label="Largest delay"
        {...time}
        min={record.intervalS / 10}
        step={maxDelayS / 10}
        value={maxDelayS}
        onchange={(seconds: number) => bench.change('Change largest delay', { maxDelayS: seconds })}
      />
    </Field>
    <Field label="Polarisation">
      <NumberField
        label="Known polarisation, clockwise from north"
        unit="°"
        decimals={2}
        placeholder="measured"
        value={polarisationDeg}
        onchange={setPolarisation}
        onclear={() => setPolarisation(null)}
      />
    </Field>
  </div>
  {#if analysis}
    <small class="muted">
      Measured polarisation {azimuthText(analysis.result.sourcePolarisationDeg)}°{record.backAzimuthDeg === null
        ? ''
        : `; back azimuth ${record.backAzimuthDeg.toFixed(1)}°`}.
    </small>
  {/if}
  {#if scanProgress !== null}
    <ProgressBar fraction={scanProgress} label="Scanning windows" />
  {:else if scan && analysis}
    <Callout tone={scan.isStable ? 'success' : 'warning'}>{describeScan(scan, analysis.result, maxDelayS)}</Callout>
  {/if}
  <Checkbox
    label="Zero-phase band-pass"
    checked={band !== null}
    onchange={(isOn) => setBand(isOn ? firstBand() : null)}
  />
  {#if band}
    <div class="band">
      <Field label="Low">
        <NumberField
          label="Low corner"
          {...frequency}
          min={0}
          value={band.lowHz}
          onchange={(lowHz: number) => setBand({ ...band, lowHz })}
        />
      </Field>
      <Field label="High">
        <NumberField
          label="High corner"
          {...frequency}
          min={0.0001}
          value={band.highHz}
          onchange={(highHz: number) => setBand({ ...band, highHz })}
        />
      </Field>
      <Field label="Poles">
        <NumberField
          label="Poles"
          integer
          min={1}
          max={MOST_FILTER_POLES}
          value={band.poles}
          onchange={(poles: number) => setBand({ ...band, poles })}
        />
      </Field>
    </div>
  {/if}
</Section>

<style>
  .band {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 2fr)) minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>
