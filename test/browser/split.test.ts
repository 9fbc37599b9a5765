import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { decode } from 'fast-png';
import { expect, it } from 'vitest';
import { measureRequest } from '../../src-core/engine/split/measure-request.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { describeWith } from '../support/needs.ts';
import { SETTINGS, splitWave, writeSacPair } from '../support/split-waves.ts';

const PATIENCE = { timeout: 20_000 };

/** Two waves in one record, so that the answer shows where the window is. */
const [early, late] = [splitWave(), splitWave({ fastDeg: 124, delayS: 2, polarisationDeg: 80, arrivalS: 60 })];
const bothWaves = (azimuthDeg, timeS) => early(azimuthDeg, timeS) + 0.8 * late(azimuthDeg, timeS);

async function startInSplitView(folder) {
  const workbench = await openWorkbench({ project: folder, folders: [folder] });
  const { page } = workbench;
  await page.getByRole('tab', { name: 'Two-component' }).click();
  const shown = (name) => expect.poll(async () => parseFloat(await page.getByTestId(name).innerText()), PATIENCE);
  async function type(name, value) {
    await page.getByRole('textbox', { name, exact: true }).fill(String(value));
    await page.keyboard.press('Enter');
  }
  async function save(menu, item, name) {
    await page.getByRole('button', { name: menu, exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
    await chooseInFileDialog(page, join(folder, name));
    await page.getByText(`Saved ${name}`).waitFor();
    return join(folder, name);
  }
  return { ...workbench, shown, type, save };
}

async function pointAt(page, timeS) {
  const chart = page.getByTestId('split-record').locator('[data-area]');
  const numbers = async (name) => (await chart.getAttribute(name)).split(' ').map(Number);
  const [[left, top, width], [fromS, toS]] = [await numbers('data-area'), await numbers('data-x-domain')];
  const box = await chart.boundingBox();
  await page.mouse.move(box.x + left + (width * (timeS - fromS)) / (toS - fromS), box.y + top + 20, { steps: 3 });
}

describeWith(['chromium'], 'the two-component view', () => {
  it('measures a record as its window is dragged, keeps the reviews and exports them', async () => {
    const folder = temporaryFolder();
    const files = writeSacPair(folder, bothWaves, { count: 900, cmpaz: null, a: 21, f: 41 });
    const { page, shown, type, save, screenshot } = await startInSplitView(folder);
    await page.getByRole('button', { name: 'Open a record…' }).click();
    await chooseInFileDialog(page, ...files);
    await page.getByText('The orientation of BH').waitFor();
    await type('Azimuth of BHN', 0);
    await type('Azimuth of BHE', 90);
    await shown('split-azimuth').toBeCloseTo(30, 0);
    await shown('split-delay').toBeCloseTo(1.2, 1);
    await page.getByRole('button', { name: 'Reject' }).click();

    await pointAt(page, 31);
    await page.mouse.down();
    await pointAt(page, 61);
    await shown('split-azimuth').toBeCloseTo(124, 0);
    await page.mouse.up();
    await shown('split-delay').toBeCloseTo(2, 1);
    await page.getByRole('button', { name: 'Scan' }).click();
    await page.getByText('Stable:').waitFor();
    await page.getByRole('button', { name: 'Accept' }).click();
    await screenshot('split');

    expect(readFileSync(await save('Export', 'as SVG', 'f.svg'), 'utf8')).toContain('fast azimuth 124.0');
    expect(decode(readFileSync(await save('Export', 'as PNG', 'f.png'))).width).toBeGreaterThan(1000);
    const source = { files: [`${await save('Export', 'Corrected', 'out')}.BH?`] };
    expect(measureRequest({ ...SETTINGS, source, windowS: [51, 71] }).analysis.result.isNull).toBe(true);

    await page.reload();
    await page.getByRole('tab', { name: 'Two-component' }).click();
    await page.getByRole('button', { name: 'Accepted' }).waitFor();
    await page.getByRole('tab', { name: 'Results' }).click();
    await page.getByText('1 of 2 accepted').waitFor();
    expect(await page.getByTestId('split-rose').locator('[data-role=petal]').count()).toBe(2);
    const rows = csvParse(readFileSync(await save('Export results', 'as CSV', 'r.csv'), 'utf8'));
    expect(rows.map((row) => Math.round(row.fast_azimuth_cw_from_north_deg))).toEqual([124]);
  });

  it('measures a table for review, and removes a record with its measurements', async () => {
    const folder = temporaryFolder();
    writeSacPair(folder, bothWaves, { count: 900 });
    const table = join(folder, 'batch.csv');
    writeFileSync(table, 'name,files,start_s,end_s,max_delay_s\nboth,TEST.*,51,71,4\nboth,TEST.*,21,41,4\n');
    const { page, shown } = await startInSplitView(folder);
    await page.getByRole('button', { name: 'Measure a table…' }).click();
    await chooseInFileDialog(page, table);
    await shown('split-azimuth').toBeCloseTo(30, 0);
    await page.keyboard.press('y');
    await page.keyboard.press('n');
    await shown('split-azimuth').toBeCloseTo(124, 0);
    await page.getByRole('tab', { name: 'Results' }).click();
    await page.getByText('1 of 2 accepted').waitFor();
    await page.getByRole('button', { name: 'both', exact: true }).press('Delete');
    await page.getByText('No measurements').waitFor();
  });
});
