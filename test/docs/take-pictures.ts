// Follows the manual on the example project and takes its pictures: `npm run docs:pictures`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE_LINE } from '../../src-core/synthetic/example-survey.ts';
import { launchWorkbench } from '../support/launch.ts';
import { clickPanel, panelsReady } from '../support/panels.ts';
import { button, choice, field, showTab, sidebarItem, typeInto } from '../support/workbench.ts';
import { toPalettePng } from './palette-png.ts';

const IMAGES = join(import.meta.dirname, '..', '..', 'docs', 'images');
const SEED_CDP = 250;

const { page, close } = await launchWorkbench({ example: true, viewport: { width: 1440, height: 860 } });

async function settle() {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  if (await page.getByTestId('panels').isVisible()) await panelsReady(page);
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

async function take(name, subject = page) {
  for (const dismiss of (await button(page, 'Dismiss').all()).reverse()) await dismiss.click();
  await page.mouse.move(600, 4);
  await page.evaluate(() => document.activeElement?.blur());
  await settle();
  writeFileSync(join(IMAGES, `${name}.png`), toPalettePng(await subject.screenshot()));
}

async function trackHorizon(name, component, timeMs) {
  await page.keyboard.press('h');
  await choice(page, 'Snap').selectOption('trough');
  await settle();
  await clickPanel(page, component, { column: SEED_CDP - EXAMPLE_LINE.firstCdp, timeMs });
  await page.keyboard.press('t');
  await page.getByText('Tracked').waitFor();
  await button(page, 'Dismiss').click();
  await page.getByRole('button', { name: /^Horizon \d$/ }).press('F2');
  await field(page, 'New name').fill(name);
  await page.keyboard.press('Enter');
  await sidebarItem(page, name).waitFor();
}

async function stripTheLine() {
  await panelsReady(page);
  await page.getByRole('table', { name: 'Layers' }).getByRole('button', { name: '1', exact: true }).click();
  await take('workbench');

  await page.keyboard.press(']');
  await settle();
  await button(page, 'Turn to the fast direction').click();
  const { bottomMs, delayMs } = EXAMPLE_LINE.layers[1];
  await trackHorizon('fast 2', '11', bottomMs(SEED_CDP));
  await trackHorizon('slow 2', '22', bottomMs(SEED_CDP) + delayMs(SEED_CDP));
  await take('workbench-picking');

  for (const key of ['v', 'l', 'q', 'Control+Shift+l']) await page.keyboard.press(key);
  await take('workbench-delays');

  for (const key of ['Control+Shift+l', 'Control+e']) await page.keyboard.press(key);
  await button(page, 'Export').hover();
  await take('workbench-export', page.getByRole('dialog'));
  await page.keyboard.press('Escape');
}

async function analyseTheLine() {
  const undo = page.getByRole('button', { name: /^Undo/ });
  while (await undo.isEnabled()) await undo.click();
  await showTab(page, 'Layers');
  await showTab(page, 'Analysis');
  await button(page, 'Find the layers').click();
  await page.getByTestId('analysis').waitFor();
  await take('analysis');
}

async function addStep(name, [positionLabel, valueLabel], points) {
  await button(page, 'Add step').click();
  await page.getByRole('menuitem', { name: new RegExp(`^${name} `) }).click();
  await page.getByRole('button', { name: new RegExp(`^Step \\d+: ${name}$`), expanded: true }).waitFor();
  for (const [index, [position, value]] of points.entries()) {
    await button(page, 'Add point').click();
    await typeInto(page, `${positionLabel} ${index + 1}`, position);
    await typeInto(page, `${valueLabel} ${index + 1}`, value);
  }
}

async function processTheGathers() {
  await sidebarItem(page, 'gathers').click();
  await showTab(page, 'Panels');
  await showTab(page, 'Flow');
  await addStep(
    'nmo',
    ['Time (ms)', 'Velocity (m/s)'],
    [
      [0, 1000],
      [2000, 1800],
    ],
  );
  await addStep(
    'mute',
    ['Offset', 'Time (ms)'],
    [
      [100, 100],
      [400, 420],
      [750, 700],
    ],
  );
  for (const key of ['Control+j', 's', 'Shift+G', 'Shift+G']) await page.keyboard.press(key);
  await take('flow');
}

async function measureTheQuake() {
  await sidebarItem(page, 'quake').click();
  await page.getByTestId('split-azimuth').waitFor();
  await take('two-component');
}

try {
  await stripTheLine();
  await analyseTheLine();
  await processTheGathers();
  await measureTheQuake();
} finally {
  await close();
}
