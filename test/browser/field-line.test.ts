import { chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readProject } from '../../src-core/catalog/catalog.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { shearstrip, succeed, temporaryFolder } from '../support/commands.ts';
import { FOUR, parseSegy } from '../support/hand-made-files.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { dragOnPanel, inkOn, panelsReady } from '../support/panels.ts';
import { button, choice, exportAs, field, saved, showTab, sidebarItem, typeInto } from '../support/workbench.ts';

const INTERVAL_MS = 4;
const OUTPUT_ENDINGS = ['.11', '.12', '.21', '.22', '_Xgraph', '_delay.csv'];

function deepSamples(path) {
  const [first, last] = [Math.ceil(1750 / INTERVAL_MS), Math.floor(3250 / INTERVAL_MS)];
  return parseSegy(path).flatMap(({ samples }) => samples.slice(first, last + 1));
}

const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

describeWith(['shared', 'chromium'], 'the whole job on a recorded line', () => {
  it('is done by mouse and keyboard, equals the command line, and survives a restart', async () => {
    const folder = join(temporaryFolder(), 'field line');
    cpSync(sharedPath('data', 'field-line'), folder, { recursive: true });
    chmodSync(folder, 0o755);
    const truth = JSON.parse(readFileSync(join(folder, 'truth.json'), 'utf8'));
    const { page, restart, screenshot } = await openWorkbench({ folders: [folder] });
    const catalog = () => readProject(folder).project;
    const poll = (read) => expect.poll(read, { timeout: 60_000 });
    const bestAngle = async () => parseFloat(await page.getByTestId('best-angle').innerText());

    // Open, from any one of the four files.
    await page.getByRole('button', { name: 'Open a set' }).click();
    await chooseInFileDialog(page, join(folder, 'line.21'));
    await page.getByText('225 stations').waitFor();
    for (const component of FOUR) {
      expect(await choice(page, `File of ${component}`).inputValue()).toBe(join(folder, `line.${component}`));
    }
    await field(page, 'Name').press('Enter');
    await panelsReady(page);

    // Rotate: the upper layer's angle is found, and quietens 12.
    const unturnedInk = await inkOn(page, '12');
    await typeInto(page, 'Window, end time', 1450);
    await poll(bestAngle).toBeCloseTo(truth.upper.angleDeg, 0);
    await typeInto(page, 'Angle', truth.upper.angleDeg);
    await poll(() => inkOn(page, '12')).toBeLessThan(0.7 * unturnedInk);

    // Import both horizons.
    await page.keyboard.press('Control+i');
    await chooseInFileDialog(page, join(folder, 'fast.pmx'), 'slow.pmx');
    await page.getByRole('table', { name: 'Rows as parsed' }).getByText('1361.9').waitFor();
    await button(page, 'Import 2 horizons').click();
    await poll(() => catalog().horizons.map(({ pickedOn }) => pickedOn.component)).toEqual(['11', '22']);

    // Move a pick, and undo it.
    const imported = catalog().horizons[0].picks;
    const [cdp, timeMs] = imported[10];
    await sidebarItem(page, 'fast').click();
    await page.keyboard.press('p');
    await dragOnPanel(page, '11', { column: cdp - 1, timeMs }, { column: cdp - 1, timeMs: timeMs + 400 });
    await poll(() => catalog().horizons[0].picks[10][1]).toBeGreaterThan(timeMs + 300);
    await page.keyboard.press('Control+z');
    await poll(() => catalog().horizons[0].picks).toEqual(imported);
    await page.keyboard.press('v');

    // Strip the upper layer, measure the lower one beneath it, and strip that.
    await page.keyboard.press('l');
    await typeInto(page, 'Window, end time', 3250);
    await typeInto(page, 'Window, start time', 1750);
    await poll(bestAngle).toBeCloseTo(truth.lower.angleDeg, 0);
    await typeInto(page, 'Angle', truth.lower.angleDeg);
    await typeInto(page, 'Trial delay', truth.lower.delayMs);
    await page.keyboard.press('l');
    await typeInto(page, 'Bottom time of layer 2', 1650);
    await panelsReady(page);
    await screenshot('field-line-stripped');

    // Read the delay plot, by pointer and by key.
    await page.keyboard.press('q');
    const plot = page.getByRole('application', { name: 'Delay against position' });
    await plot.hover();
    await plot.press('ArrowRight');
    const readout = await page.getByRole('status', { name: 'Delays at the cursor' }).innerText();
    const [atCdp, upperMs, lowerMs] = /CDP (\d+).*1: (\S+) ms.*2: (\S+) ms/.exec(readout).slice(1).map(Number);
    expect(upperMs).toBeCloseTo(new Map(truth.upper.delayMsByCdp).get(atCdp), 1);
    expect(lowerMs).toBe(truth.lower.delayMs);

    // Export, spliced and whole. Each recipe, run from the command line, gives the same bytes.
    await exportAs(page, 'spliced');
    await exportAs(page, 'whole', () => page.getByRole('radio', { name: 'Whole trace' }).check());
    for (const root of ['spliced', 'whole']) {
      const paths = OUTPUT_ENDINGS.map((ending) => join(folder, root + ending));
      const fromWindow = paths.map((path) => readFileSync(path));
      paths.forEach((path) => rmSync(path));
      succeed(shearstrip(['run', `${root}.recipe.json`], { cwd: folder }));
      expect(paths.filter((path, index) => !readFileSync(path).equals(fromWindow[index]))).toEqual([]);
    }

    // The whole-trace form is the recording again: 11 = 22 = original, and 12 = 21 = 0.
    const original = deepSamples(join(folder, 'original.sgy'));
    for (const component of FOUR) {
      const share = component[0] === component[1] ? 1 : 0;
      const misfit = deepSamples(join(folder, `whole.${component}`)).map((value, at) => value - share * original[at]);
      expect(rms(misfit) / rms(original)).toBeLessThan(0.01);
    }

    // Restart, and find everything still there.
    await saved(page);
    await restart();
    await page.getByRole('region', { name: 'Recent projects' }).getByRole('button').click();
    await panelsReady(page);
    for (const name of ['line', 'spliced', 'whole', 'fast', 'slow', 'Export whole'])
      await sidebarItem(page, name).waitFor();
    const cells = ['Angle of layer 1', 'Angle of layer 2', 'Delay of layer 2', 'Bottom time of layer 2'];
    expect(await Promise.all(cells.map((name) => field(page, name).inputValue()))).toEqual([
      '32',
      '71',
      '13.4',
      '1650',
    ]);
    await sidebarItem(page, 'Layer 1 (Export whole)').click();
    await plot.getByText('Layer 1 (Export whole)').waitFor();
    await showTab(page, 'Layers');
    expect(await page.getByRole('table', { name: 'Layers' }).innerText()).toContain('13 to 25 ms');
  });
});
