import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { TWO_LAYER_LINE, TWO_LAYER_WELL, writeModel } from '../support/analysed-sets.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { describeWith } from '../support/needs.ts';
import { createProject, panelsReady } from '../support/panels.ts';

const PATIENCE = { timeout: 60_000 };

const button = (page, name) => page.getByRole('button', { name, exact: true });
const rounded = (texts) => texts.map((text) => Math.round(parseFloat(text)));
const directionsOn = (page) =>
  expect.poll(async () => rounded(await page.getByTestId('direction').allInnerTexts()), PATIENCE);
const layerRows = (page) => page.getByRole('table', { name: 'Layers' }).locator('tbody tr');

async function findLayers(page) {
  await page.getByRole('tab', { name: 'Analysis' }).click();
  await button(page, 'Find the layers').click();
  await page.getByTestId('analysis').waitFor();
}

async function show(page, display, title) {
  await page.getByTestId('analysis').getByRole('radio', { name: display }).click();
  await page.getByTestId('analysis').locator('text', { hasText: title }).first().waitFor();
}

describeWith(['chromium'], 'the analysis in the workbench', () => {
  it('goes from a raw VSP with a weak source to the report', async () => {
    const folder = temporaryFolder();
    const { files } = writeModel(folder, 'well', { ...TWO_LAYER_WELL, faults: { source2Gain: 0.6 } });
    const { page, screenshot, restart } = await openWorkbench({ project: folder, folders: [folder] });
    await page.getByRole('tab', { name: 'Jobs' }).waitFor();
    await page.keyboard.press('Control+O');
    await chooseInFileDialog(page, files[0]);
    await page.getByRole('dialog', { name: 'Open set' }).getByRole('button', { name: 'Open', exact: true }).click();

    await findLayers(page);
    await page.locator('[data-code=source-gain]').waitFor();
    await screenshot('vsp-fault');
    await button(page, 'Leave it').click();
    await button(page, 'Reconsider').click();
    await button(page, 'Correct it').click();
    await page.locator('[data-code=source-gain]').waitFor({ state: 'detached' });
    await directionsOn(page).toEqual([30, 70]);
    expect(await layerRows(page).count()).toBe(2);

    await page.getByRole('textbox', { name: 'Azimuth of x' }).fill('90');
    await page.keyboard.press('Enter');
    await directionsOn(page).toEqual([120, 160]);
    await screenshot('vsp-tracks');
    await show(page, 'Energy', 'Energy against angle');
    await screenshot('vsp-energy');

    await button(page, 'Edit picks').click();
    await panelsReady(page);
    await page.locator('[data-role=pick]').first().waitFor({ state: 'attached' });
    await screenshot('vsp-picks');

    await restart();
    await page.getByRole('tab', { name: 'Analysis' }).click();
    await page.getByText('The window follows your picks.').waitFor();
    await button(page, 'Report…').click();
    await chooseInFileDialog(page, join(folder, 'report.html'));
    await page.getByText('Saved report.html').waitFor();
    await page.goto(pathToFileURL(join(folder, 'report.html')).href);
    const cells = await page.locator('tbody tr').last().locator('td').allInnerTexts();
    expect(rounded(cells.slice(3, 6))).toEqual([70, 160, 8]);
    expect(await page.locator('dd code b').allInnerTexts()).toEqual(['gain', 'layers']);
  });

  it("finds a line's layers as the command does, and leads from a point to its traces", async () => {
    const folder = temporaryFolder();
    await createProject(folder, { name: 'line', input: writeModel(folder, 'line', TWO_LAYER_LINE) });
    const { page, screenshot } = await openWorkbench({ project: folder, folders: [folder], colorScheme: 'dark' });
    await findLayers(page);
    await directionsOn(page).toEqual([30, 75]);
    await screenshot('line-tracks');

    await button(page, 'Tables').click();
    await page.getByRole('menuitem', { name: 'Each CDP as CSV…' }).click();
    await chooseInFileDialog(page, join(folder, 'window.csv'));
    await page.getByText('Saved window.csv').waitFor();
    succeed(shearstrip(['analyze', 'line', '--reflection', '--station-csv', 'command.csv'], { cwd: folder }));
    expect(readFileSync(join(folder, 'window.csv'), 'utf8')).toBe(readFileSync(join(folder, 'command.csv'), 'utf8'));

    await show(page, 'Sections', 'Apparent delay');
    await page.getByRole('tab', { name: 'Delay plot' }).click();
    await page.getByText('Layer 2, measured').first().waitFor();
    await screenshot('line-sections');
    await button(page, 'Measure my layers').click();
    await button(page, 'Put these values in the table').waitFor();

    await page.getByTestId('measured-layer').last().click();
    await show(page, 'Tracks', 'Layer 2: delay');
    await page.getByTestId('analysis').locator('[data-area]').nth(1).click();
    await panelsReady(page);
    expect(parseFloat(await page.getByRole('textbox', { name: 'Angle', exact: true }).inputValue())).toBeCloseTo(75, 0);
    await screenshot('line-traces');

    // A dataset that is out of sight is neither named nor edited.
    await page.getByRole('tab', { name: 'Two-component' }).click();
    await page.keyboard.press('l');
    expect(await page.getByRole('heading', { level: 1 }).innerText()).not.toContain('/ line');
    await page.getByRole('tab', { name: 'Panels' }).click();
    await page.getByRole('tab', { name: 'Layers' }).click();
    await expect.poll(() => layerRows(page).count(), PATIENCE).toBe(2);
  });
});
