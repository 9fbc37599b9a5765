import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { readProject, saveChanges } from '../../src-core/catalog/catalog.ts';
import { setPaths } from '../../src-core/engine/traces/input-paths.ts';
import { surveySupply } from '../../src-core/engine/traces/write-survey.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { put, toChanges } from '../../src-core/model/project/edits.ts';
import { VERSION } from '../../src-core/model/version.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { launchChromium } from '../support/launch.ts';
import { describeWith } from '../support/needs.ts';
import { createProject, panelsReady } from '../support/panels.ts';
import { editsOf, twoLayerProject } from '../support/projects.ts';
import { button, choice, chooseFromMenu, field, saved, sidebarItem, typeInto } from '../support/workbench.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const FORMULA = '=1+1';
const poll = (read) => expect.poll(read, { timeout: 60_000 });

describeWith(['chromium'], 'a project in the window', () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()) && undefined);
  afterAll(() => browser.close());

  /** A line with two reflections, and the two layers of `twoLayerProject`, which are true of it. */
  async function openLine() {
    const folder = temporaryFolder();
    const layers = [
      { bottomMs: 800, angleDeg: 30, delayMs: (cdp) => 10 + Math.min(60, Math.max(0, cdp - 120)) / 6 },
      { bottomMs: 1500, angleDeg: 75, delayMs: 8 },
    ];
    const line = synthesizeLine({ layers, firstCdp: 115, cdpCount: 70, intervalMs: 4, reflectorsPerSecond: 0 });
    const files = setPaths(join(folder, 'line'));
    writeTraces({ files }, surveySupply(line, 'reflection'));
    await createProject(folder, { name: 'line', input: { files } });
    const catalog = () => readProject(folder).project;
    const made = twoLayerProject();
    const parts = editsOf({ ...made, datasets: [] });
    const datasetId = catalog().datasets[0].id;
    saveChanges(
      folder,
      toChanges(
        catalog(),
        parts.map(({ table, after }) => put(table, { ...after, datasetId })),
      ),
    );
    const workbench = await openWorkbench({ project: folder, browser });
    await panelsReady(workbench.page);
    return { ...workbench, folder, files, catalog };
  }

  async function rename(page, from, to) {
    await sidebarItem(page, from).press('F2');
    await page.keyboard.type(to);
    await page.keyboard.press('Enter');
  }

  it('keeps hostile-looking names as text in the page, in figures and in tables', async () => {
    const { page, folder, screenshot } = await openLine();
    await rename(page, 'line', MARKUP);
    await rename(page, 'fast 1', FORMULA);
    await rename(page, 'slow 1', MARKUP);
    await typeInto(page, 'Name of layer 1', FORMULA);
    await typeInto(page, 'Name of layer 2', MARKUP);
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toContain(MARKUP);
    await page.keyboard.press('q');
    await page.getByRole('application', { name: 'Delay against position' }).getByText(MARKUP).waitFor();
    await screenshot('hostile-names');

    async function savedAs(name) {
      await chooseInFileDialog(page, join(folder, name));
      await page.getByText(`Saved ${name}`).waitFor();
      return readFileSync(join(folder, name));
    }
    async function plotAs(item, name) {
      await button(page, 'Save plot').click();
      await page.getByRole('menuitem', { name: item }).click();
      return savedAs(name);
    }
    const svg = String(await plotAs('SVG', 'plot.svg'));
    expect(svg).not.toContain('<img');
    const textOf = (source) => new DOMParser().parseFromString(source, 'image/svg+xml').documentElement.textContent;
    expect(await page.evaluate(textOf, svg)).toContain(MARKUP);
    expect(decode(await plotAs('PNG', 'plot.png')).width).toBe(1920);
    const delays = String(await plotAs('CSV', 'plot.csv'));
    await chooseFromMenu(page, 'Horizons', 'Export horizon');
    await button(page, 'Save…').click();
    for (const table of [delays, String(await savedAs('picks.csv'))]) {
      expect(table).toContain(`'${FORMULA}`);
      expect(table).not.toMatch(/(^|,)"?=/m);
    }
    expect(await page.locator('img[src=x]').count()).toBe(0);

    // A graph that it wrote opens again, as overlays.
    await plotAs('xgraph', 'old_Xgraph');
    await button(page, 'Open graph…').click();
    await chooseInFileDialog(page, join(folder, 'old_Xgraph'));
    await sidebarItem(page, `old_Xgraph: ${FORMULA} delay_ms`).waitFor();
  });

  it('marks picks stale after an edit above, snaps them again, and undoes it all', async () => {
    const { page, catalog, screenshot } = await openLine();
    const before = catalog();
    const lowerTimes = () =>
      catalog()
        .horizons.slice(2)
        .flatMap(({ picks }) => picks.map(([, timeMs]) => timeMs));

    // The lower picks are set 5 ms off their peaks, which the forward model puts at 1500 and 1508 ms.
    await sidebarItem(page, 'fast 2').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Picks and properties' }).click();
    await field(page, 'Time (ms) 1').fill('1505');
    await screenshot('horizon-picks');
    await button(page, 'Apply').click();
    await poll(lowerTimes).toEqual([1505, 1500, 1508, 1508]);

    await typeInto(page, 'Angle of layer 1', 30.01);
    await page.getByText('Stale: "fast 2", "slow 2"').waitFor();
    await screenshot('stale');
    await button(page, 'Snap again').click();
    await page.getByText('Snapped 2 horizons').waitFor();
    await poll(lowerTimes).toEqual([1500, 1500, 1508, 1508].map((timeMs) => expect.closeTo(timeMs, 0)));
    expect(await page.getByText('Stale').count()).toBe(0);

    await choice(page, 'Fast horizon of layer 1').selectOption({ label: 'slow 2' });
    await button(page, 'Vary the angle of layer 1 along the line').click();
    await field(page, 'Angle (°) 2').fill('40');
    await screenshot('angle-curve');
    await button(page, 'Apply').click();
    await poll(() => catalog().layers[0].angle.curve?.points.flat()).toEqual([115, 30.01, 184, 40]);

    await sidebarItem(page, 'line').press('Delete');
    await page.getByText('No data yet').waitFor();
    await poll(() => catalog().horizons).toEqual([]);
    expect(before.datasets[0].input.files.every(existsSync)).toBe(true);
    for (let step = 0; step < 6; step++) await page.keyboard.press('Control+z');
    await poll(catalog).toEqual(before);
    await page.keyboard.press('Control+Shift+z');
    await poll(lowerTimes).toEqual([1505, 1500, 1508, 1508]);
  });

  it('follows a second window, searches, relinks moved files, and has help', async () => {
    const { page, server, folder, files, catalog, screenshot } = await openLine();
    const second = await browser.newPage();
    await second.goto(server.url);
    await rename(second, 'slow 2', 'Base réservoir');
    await saved(second);
    await second.close();
    await page.keyboard.press('Control+k');
    await page.keyboard.type('reserv');
    await poll(() => page.locator('[data-catalog-item]').allInnerTexts()).toEqual([
      expect.stringContaining('réservoir'),
    ]);
    await page.getByRole('searchbox').clear();

    mkdirSync(join(folder, 'moved'));
    const moved = setPaths(join(folder, 'moved', 'renamed'));
    files.forEach((file, index) => renameSync(file, moved[index]));
    writeFileSync(join(folder, 'moved', 'notes.txt'), 'not a trace file');
    await page.reload();
    await page.getByText('The trace files have moved').waitFor();
    await screenshot('moved');
    await button(page, 'Relink…').click();
    await chooseInFileDialog(page, moved[2]);
    await panelsReady(page);
    await poll(() => catalog().datasets[0].input.files).toEqual(moved);

    // The side panel can be dragged wider, and keeps its width when the window grows.
    const sideWidth = async () => (await page.getByRole('region', { name: 'Side panel' }).boundingBox()).width;
    const width = await sideWidth();
    await page.getByRole('separator', { name: 'Side panel width' }).hover();
    await page.mouse.down();
    await page.mouse.move(page.viewportSize().width - width - 50, 300);
    await page.mouse.up();
    await page.setViewportSize({ width: 1800, height: 900 });
    await poll(sideWidth).toBeCloseTo(width + 50, -1);

    await page.keyboard.press('F1');
    await page.getByRole('article').getByRole('heading', { name: 'The workbench' }).waitFor();
    await screenshot('help');
    await button(page, 'Keyboard shortcuts').click();
    await page.getByText('Ctrl+Shift+Z').waitFor();
    await screenshot('shortcuts');
    await button(page, 'About Shearstrip').click();
    await page.getByText(`Shearstrip ${VERSION}`).waitFor();
  });
});
