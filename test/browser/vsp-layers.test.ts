import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { surveySupply } from '../../src-core/engine/traces/write-survey.ts';
import { writeTraces } from '../../src-core/engine/traces/write-traces.ts';
import { evenDepths, synthesizeVsp } from '../../src-core/synthetic/vsp.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { FOUR, largestDifference, parseSegy, parseSu } from '../support/hand-made-files.ts';
import { describeWith } from '../support/needs.ts';
import { panelsReady } from '../support/panels.ts';
import { button, choice, exportAs, field, typeInto } from '../support/workbench.ts';

const LAYERS = [
  { bottomM: 400, angleDeg: 25, delayMs: 10 },
  { bottomM: 800, angleDeg: 70, delayMs: 8 },
  { bottomM: 1200, angleDeg: 130, delayMs: 12 },
];
const DEPTHS_M = evenDepths(50, 50, 24);

describeWith(['chromium'], 'a three-layer VSP', () => {
  it('is measured and stripped layer by layer, from files labelled receiver first', async () => {
    const folder = temporaryFolder();
    const names = ['well-xx', 'well-yx', 'well-xy', 'well-yy'];
    const files = names.map((name) => join(folder, `${name}.sgy`));
    writeTraces({ files }, surveySupply(synthesizeVsp({ layers: LAYERS, depthsM: DEPTHS_M }), 'vsp'));
    const { page, screenshot } = await openWorkbench({ project: folder, colorScheme: 'dark' });
    const measured = (what) =>
      expect.poll(async () => parseFloat(await page.getByTestId(what).innerText()), { timeout: 60_000 });

    await button(page, 'Open set…').last().click();
    await chooseInFileDialog(page, ...files.toSorted());
    await page.getByText('Check the assignment').waitFor();
    await page.getByRole('checkbox', { name: 'Swap 12 and 21' }).check();
    expect(await choice(page, 'File of 12').inputValue()).toBe(files[1]);
    await page.getByText('depth 50–1200 m').waitFor();
    await screenshot('vsp-open');
    await button(page, 'Open').click();
    await panelsReady(page);

    for (const [index, { bottomM, angleDeg, delayMs }] of LAYERS.entries()) {
      await typeInto(page, 'Window, last station', bottomM);
      await typeInto(page, 'Window, first station', bottomM - 100);
      await measured('best-angle').toBeCloseTo(angleDeg, 0);
      await button(page, 'Turn to the fast direction').click();
      await measured('best-delay').toBeCloseTo(delayMs, 0);
      await button(page, 'Try the best delay').click();
      await page.keyboard.press('l');
      expect(await field(page, `Bottom depth of layer ${index + 1}`).inputValue()).toBe(String(bottomM));
    }
    await panelsReady(page);
    await screenshot('vsp-stripped');
    await page.keyboard.press('q');
    await page.getByRole('application', { name: 'Delay against position' }).getByText('One-way delay (ms)').waitFor();
    await screenshot('vsp-delays');

    await exportAs(page, 'stripped', async () => {
      await choice(page, 'Format').selectOption('su');
      await choice(page, 'Byte order').selectOption('little');
    });
    const stripped = FOUR.map((component) => parseSu(readFileSync(join(folder, `stripped.${component}`))));
    const recorded = files.map((file) => parseSegy(file));
    for (const [level, depthM] of DEPTHS_M.entries()) {
      const [xx, xy, yx, yy] = stripped.map((traces) => traces[level].samples);
      // Levels above the first bottom are left alone, and those at a bottom have no splitting left.
      if (depthM < LAYERS[0].bottomM) expect([xx, xy, yx, yy]).toEqual(recorded.map((traces) => traces[level].samples));
      if (!LAYERS.some(({ bottomM }) => bottomM === depthM)) continue;
      expect(Math.max(...xx)).toBeGreaterThan(0.9);
      expect(Math.max(largestDifference(xx, yy), ...xy.map(Math.abs), ...yx.map(Math.abs))).toBeLessThan(0.02);
    }
  });
});
