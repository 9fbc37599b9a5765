import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readProject } from '../../src-core/catalog/catalog.ts';
import { setPaths } from '../../src-core/engine/traces/input-paths.ts';
import { withPipeline } from '../../src-core/engine/executor/pipeline.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { chooseInFileDialog, openWorkbench, PATIENTLY } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { describeWith } from '../support/needs.ts';

const LAYER = { bottomMs: 1000, angleDeg: 35, delayMs: 12 };
const [CDP_COUNT, INTERVAL_MS] = [10, 4];
const OFFSETS_M = Array.from({ length: 21 }, (_, index) => (index - 10) * 60);

/** Split spreads with one deep reflection, at 1000 + 400 t m/s, under a strong first arrival on 12 that is to be muted. */
function writeGathers(root) {
  const survey = synthesizeLine({
    layers: [LAYER],
    cdpCount: CDP_COUNT,
    offsetsM: OFFSETS_M,
    intervalMs: INTERVAL_MS,
    sampleCount: 350,
    reflectorsPerSecond: 0,
  });
  function station(index) {
    const { position, offsetM, traces } = survey.stations[index];
    const arrival = Math.round((150 + 0.6 * Math.abs(offsetM)) / INTERVAL_MS);
    traces[1].set([-1, 0.5, 3, 0.5, -1], arrival);
    return { headers: { cdp: position, offset: offsetM }, samples: traces };
  }
  writeTraces({ files: setPaths(root) }, { ...survey, traceCount: survey.stations.length, station }, {});
}

/** The four components of a set's first station. */
function readStack(root) {
  const files = setPaths(root).map((file) => readFileSync(file));
  const { traceCount, sampleCount } = withPipeline({ files: setPaths(root) }, [], ({ source }) => source.info);
  const samplesOf = (bytes) => Array.from({ length: sampleCount }, (_, at) => bytes.readFloatBE(3600 + 240 + 4 * at));
  return { traceCount, traces: files.map(samplesOf) };
}

const rms = (samples) => Math.hypot(...samples) / Math.sqrt(samples.length);

async function openGathers() {
  const folder = temporaryFolder();
  writeGathers(join(folder, 'gathers'));
  const workbench = await openWorkbench({ project: folder, viewport: { width: 1440, height: 900 } });
  const { page } = workbench;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const settled = () => page.locator('[data-testid=panels][data-ready=true][data-indexed=true]').waitFor();

  await page.getByRole('button', { name: 'Open set' }).first().click();
  await chooseInFileDialog(page, join(folder, 'gathers.11'));
  await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
  await settled();
  await page.getByRole('tab', { name: 'Flow' }).click();

  return {
    ...workbench,
    folder,
    button,
    settled,
    savedFlow: () => readProject(folder).project.datasets[0].flow,
    command: () => page.getByTestId('step-command').textContent(),
    columnCount: async () => {
      const [left, right] = (await page.locator('[data-panel="11"]').getAttribute('data-columns')).split(' ');
      return right - left;
    },
    async addStep(name) {
      await button('Add step').click();
      await page.getByRole('menuitem', { name: new RegExp(`^${name} `) }).click();
      await page.getByRole('button', { name: new RegExp(`^Step \\d+: ${name}$`), expanded: true }).waitFor();
    },
    async type(label, text) {
      await page.getByRole('textbox', { name: label, exact: true }).fill(String(text));
      await page.keyboard.press('Enter');
    },
    /** The pixel of panel 12 at an offset and a time. */
    async pixelAt(offsetM, timeMs) {
      const panel = page.locator('[data-panel="12"]');
      const { x, y, width, height } = await panel.boundingBox();
      const [top, bottom] = (await panel.getAttribute('data-times')).split(' ').map(Number);
      const across = (OFFSETS_M.indexOf(offsetM) + 0.5) / OFFSETS_M.length;
      return [x + width * across, y + (height * (timeMs - top)) / (bottom - top)];
    },
  };
}

describeWith(['chromium'], 'the flow view', () => {
  it('takes gathers through mute, NMO and stack, and then rotates and strips the result', async () => {
    const { page, folder, button, settled, savedFlow, command, columnCount, addStep, type, pixelAt, screenshot } =
      await openGathers();
    const mutePoints = () => savedFlow()[0]?.parameters.curve.map(([offset, ms]) => [offset, Math.round(ms / 50) * 50]);

    // The mute is drawn on one gather; its far point is dragged on the other side of the spread.
    await expect.poll(columnCount, PATIENTLY).toBe(OFFSETS_M.length);
    await addStep('mute');
    await page.mouse.click(...(await pixelAt(0, 250)));
    await page.mouse.click(...(await pixelAt(540, 400)));
    await expect.poll(mutePoints, PATIENTLY).toEqual([
      [0, 250],
      [540, 400],
    ]);
    await page.mouse.move(...(await pixelAt(-540, 400)));
    await page.mouse.down();
    await page.mouse.move(...(await pixelAt(-540, 650)), { steps: 3 });
    await page.mouse.up();
    await expect.poll(() => mutePoints()[1][1], PATIENTLY).toBe(650);
    await type('Offset 2', 600);
    await page.getByRole('radiogroup', { name: 'Preview' }).getByRole('radio', { name: 'Difference' }).click();
    await settled();
    await screenshot('flow-mute');

    // A step that is incomplete says so, and stays out of the saved flow.
    await addStep('nmo');
    await button('Add point').click();
    await page.getByText('Velocities must be positive').waitFor();
    expect(savedFlow()).toHaveLength(1);
    await type('Velocity (m/s) 1', 1000);
    await button('Add point').click();
    await type('Time (ms) 2', 2000);
    await type('Velocity (m/s) 2', 1800);
    await expect.poll(command, PATIENTLY).toBe('shearstrip nmo IN -o OUT --velocities 0:1000,2000:1800');
    await page.getByRole('radiogroup', { name: 'Preview' }).getByRole('radio', { name: 'After' }).click();
    await settled();
    await screenshot('flow-nmo');

    await addStep('stack');
    await expect.poll(columnCount, PATIENTLY).toBe(CDP_COUNT);
    await settled();
    await screenshot('flow-stack');

    await page.getByRole('tab', { name: 'Rotate' }).click();
    await button('Turn to the fast direction').click();
    expect(parseFloat(await page.getByTestId('best-angle').textContent())).toBeCloseTo(LAYER.angleDeg, 0);
    // NMO stretches the delay by up to 9 % at the far offsets.
    const delayError = async () =>
      Math.abs(parseFloat(await page.getByTestId('best-delay').textContent()) - LAYER.delayMs);
    await expect.poll(delayError, PATIENTLY).toBeLessThan(1);
    await button('Try the best delay').click();
    await button('Make a layer of these values').click();

    await page.getByRole('tab', { name: 'Flow' }).click();
    await button('Run…').click();
    await page.getByRole('textbox', { name: 'Output name' }).fill('stack');
    await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
    const recordedSteps = () => readProject(folder).project.runs[0]?.recipe.steps.map(({ operator }) => operator);
    await expect.poll(recordedSteps, PATIENTLY).toEqual(['mute', 'nmo', 'stack', 'layers']);

    // Without its splitting the reflection is the same on 11 and 22, absent from 12 and 21, and at its fast time.
    const {
      traceCount,
      traces: [xx, xy, yx, yy],
    } = readStack(join(folder, 'stack'));
    expect(traceCount).toBe(CDP_COUNT);
    expect(xx.indexOf(Math.max(...xx)) * INTERVAL_MS).toBe(LAYER.bottomMs);
    expect(Math.max(...xx)).toBeGreaterThan(0.9);
    for (const residue of [xy, yx, xx.map((sample, at) => sample - yy[at])])
      expect(rms(residue) / rms(xx)).toBeLessThan(0.05);
  });

  it('turns a pasted pipeline into steps that can be edited, and draws a median’s moveout', async () => {
    const { page, button, settled, savedFlow, addStep, type, pixelAt, screenshot } = await openGathers();
    const middle = 'sftahmute xmute=0,600 tmute=0.25,0.65 | sftahnmo tnmo=0,2 vnmo=1000,1800';

    await button('Paste…').click();
    await page.getByRole('textbox', { name: 'Pipeline' }).fill('sftahmutt xmute=0');
    await page.getByRole('alert').getByText('sftahmutt').waitFor();
    await page.getByRole('textbox', { name: 'Pipeline' }).fill(`sftahread input=old.rsf \\\n| ${middle}`);
    await page.getByRole('list', { name: 'Steps of the pipeline' }).waitFor();
    await screenshot('flow-paste');
    await button('Add to the flow').click();
    await expect.poll(() => savedFlow().map(({ operator }) => operator), PATIENTLY).toEqual(['mute', 'nmo']);
    const [pasted] = savedFlow();
    expect(pasted.parameters.curve).toEqual([
      [0, 250],
      [600, 650],
    ]);

    // An edit keeps the settings that no field shows, and can be undone.
    await button('Step 1: mute').click();
    await type('Taper', 5);
    await expect.poll(() => savedFlow()[0].parameters, PATIENTLY).toEqual({ ...pasted.parameters, taperSamples: 5 });
    await button('Move down').click();
    await expect.poll(() => savedFlow()[1].operator, PATIENTLY).toBe('mute');
    for (let edits = 0; edits < 2; edits++) await page.keyboard.press('Control+z');
    await expect.poll(() => savedFlow()[0], PATIENTLY).toEqual(pasted);

    await addStep('median');
    await page.getByRole('checkbox', { name: 'Keep the event' }).check();
    await expect.poll(() => savedFlow()[2]?.parameters.key, PATIENTLY).toBe('offset');
    await settled();
    await page.mouse.click(...(await pixelAt(-300, 1000)));
    await expect.poll(() => savedFlow()[2].parameters.curve?.[0][0], PATIENTLY).toBe(-300);
    await page.keyboard.press('Control+Shift+L');
    await settled();
    await screenshot('flow-median');
  });
});
