import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { synthesizeVsp } from '../../src-core/synthetic/vsp.ts';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { launchChromium } from '../support/launch.ts';
import { describeWith } from '../support/needs.ts';
import { clickPanel, createProject, dragOnPanel, inkOn, panelOf } from '../support/panels.ts';
import { panelsReady, pixelsAt, typeInto, viewportOf } from '../support/panels.ts';
import { ricker, splitAmplitudes, splitTraces, writeSet } from '../support/split-event.ts';

const [ANGLE_DEG, DELAY_MS] = [32, 12];
const eventMsAt = (column) => 200 + 0.37 * column;
const eventAt = (timeMs) => splitTraces([{ timeMs, angleDeg: ANGLE_DEG, delayMs: DELAY_MS }], 200);

const writeLine = (folder) =>
  writeSet(folder, 'line', 40, (column) => ({ headers: { cdp: 101 + column }, samples: eventAt(eventMsAt(column)) }));

const eventually = (read) => expect.poll(read, { timeout: 60_000 });

describeWith(['chromium'], 'the panels', () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(describeDatasets) {
    const folder = temporaryFolder();
    await createProject(folder, ...describeDatasets(folder));
    const { page } = await openWorkbench({ project: folder, browser });
    await panelsReady(page);
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    const amplitudes = async () =>
      (await page.locator('[data-readout][data-current=true]').allTextContents()).map(
        (text) => +text.replace('−', '-'),
      );
    const numberIn = async (name) => Number(await field(name).inputValue());
    const count = (role) => page.getByTestId('panels').locator(`[data-role=${role}]`).count();
    return { page, folder, numberIn, amplitudes, count };
  }

  it('rotate without reading, try a delay, and make and move a layer', async () => {
    const { page, folder, numberIn, amplitudes, count } = await open((at) => [{ name: 'line', input: writeLine(at) }]);
    await clickPanel(page, '21', { column: 0, timeMs: 200 });
    await page.getByRole('tab', { name: 'Motion' }).click();
    await typeInto(page, 'Cursor time', 200);
    const closeTo = (values) => values.map((value) => expect.closeTo(value, 2));
    await eventually(amplitudes).toEqual(closeTo(splitAmplitudes(1, ricker(DELAY_MS), ANGLE_DEG)));
    expect(await page.getByTestId('cursor-place').textContent()).toBe('CDP 101, 200 ms');
    await page.getByRole('img', { name: 'Receiver 2 against Receiver 1' }).waitFor();
    await page.getByRole('tab', { name: 'Rotate' }).click();
    await eventually(() => page.getByTestId('best-angle').textContent()).toBe('32°');

    const calls = [];
    page.on('request', (request) => calls.push(request.postData() ?? ''));
    expect(await inkOn(page, '12')).toBeGreaterThan(10);
    const compass = await page.getByRole('img', { name: 'Compass' }).boundingBox();
    const radians = (ANGLE_DEG * Math.PI) / 180;
    await page.mouse.move(compass.x + 80, compass.y + 48);
    await page.mouse.down();
    await page.mouse.move(compass.x + 48 + 100 * Math.cos(radians), compass.y + 48 + 100 * Math.sin(radians), {
      steps: 4,
    });
    await page.mouse.up();
    expect(await numberIn('Angle')).toBe(ANGLE_DEG);
    expect([await inkOn(page, '12'), await inkOn(page, '21')]).toEqual([0, 0]);
    expect(await amplitudes()).toEqual(closeTo([1, 0, 0, ricker(DELAY_MS)]));
    expect(calls.filter((call) => /view:(tile|samples)/.test(call))).toEqual([]);

    await eventually(() => page.getByTestId('best-delay').textContent()).toBe('12 ms');
    await page.getByRole('button', { name: 'Try the best delay' }).click();
    await eventually(amplitudes).toEqual(closeTo([1, 0, 0, 1]));
    await page.keyboard.press('d');
    await eventually(amplitudes).toEqual(closeTo([0, 0, 0, 1 - ricker(DELAY_MS)]));
    await panelsReady(page);
    expect([await inkOn(page, '11'), (await inkOn(page, '22')) > 10]).toEqual([0, true]);
    await page.keyboard.press('b');
    for (const side of ['Before', 'After'])
      await page.getByTestId('panels').getByText(side, { exact: true }).first().waitFor();
    await page.keyboard.press('b');

    await typeInto(page, 'Window, end time', 300);
    await page.getByRole('button', { name: 'Make a layer' }).click();
    await eventually(() => count('shade')).toBe(4);
    await eventually(amplitudes).toEqual(closeTo([1, 0, 0, 1]));
    await dragOnPanel(page, '12', { column: 10, timeMs: 300 }, { column: 10, timeMs: 260 });
    await page.getByText(/^Layer 1, (259|26[01]) ms/).waitFor();
    await page.keyboard.press('Control+z');
    await page.getByText('Layer 1, 300 ms').waitFor();

    await page.getByRole('button', { name: 'Export figure' }).click();
    await chooseInFileDialog(page, join(folder, 'figure.png'));
    await page.getByText(/^Saved .*figure.png/).waitFor();
    const { width, height, data, channels } = decode(readFileSync(join(folder, 'figure.png')));
    const isRed = (x, y) => data[channels * (y * width + x)] > data[channels * (y * width + x) + 2] + 30;
    const hasPeakAt = (share) => Array.from({ length: height >> 1 }, (_, y) => y).some((y) => isRed(share * width, y));
    expect([width, height, hasPeakAt(0.25), hasPeakAt(0.75)]).toEqual([2400, 1600, true, false]);
  });

  it('pick, snap, track, move, delete and undo, by mouse and by keyboard', async () => {
    const { page, numberIn, count } = await open((at) => [{ name: 'line', input: writeLine(at) }]);
    const pick = async () => [await numberIn('Pick position'), await numberIn('Pick time')];
    const onEvent = (column, lateMs = 0) => [101 + column, expect.closeTo(eventMsAt(column) + lateMs, 1)];
    await typeInto(page, 'Angle', ANGLE_DEG);
    await page.getByRole('button', { name: 'Pick', exact: true }).click();
    await clickPanel(page, '22', { column: 10, timeMs: 225 });
    await eventually(pick).toEqual(onEvent(10, DELAY_MS));
    expect(await count('extrapolated')).toBe(1);
    await clickPanel(page, '11', { column: 5, timeMs: 200 });
    await page.getByText('"Horizon 1" is picked on 22.').waitFor();

    await dragOnPanel(page, '22', { column: 10, timeMs: eventMsAt(10) + DELAY_MS }, { column: 30, timeMs: 215 });
    await eventually(pick).toEqual(onEvent(30, DELAY_MS));
    expect(await count('pick')).toBe(1);
    await page.keyboard.press('t');
    await page.getByText('Tracked 40 picks, from CDP 101 to CDP 140.').waitFor();
    expect(await count('extrapolated')).toBe(0);
    await page.keyboard.press('Control+z');
    await eventually(() => count('pick')).toBe(1);

    for (const key of ['Shift+ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await eventually(pick).toEqual(onEvent(20, DELAY_MS));
    await page.keyboard.press('Delete');
    await eventually(() => count('pick')).toBe(1);
    await page.keyboard.press('Control+z');
    await eventually(() => count('pick')).toBe(2);
    await typeInto(page, 'Pick time', 123.4);
    await clickPanel(page, '22', { column: 20, timeMs: 123.4 }, { button: 'right' });
    await eventually(() => count('pick')).toBe(1);
    await page.keyboard.press('Control+z');
    await eventually(pick).toEqual([121, 123.4]);
  });

  it('zoom as one, step through gathers, show headers, kill a station and count bad samples', async () => {
    // Shot order, so that each CDP's traces lie apart, with the far offset first.
    const station = (index) => {
      const [shot, cdp] = [Math.floor(index / 10), 101 + (index % 10)];
      const samples = eventAt(200).map((trace) => trace.map((value) => value * (index + 1)));
      if (index === 0) samples[2].fill(NaN, 0, 3);
      return { headers: { cdp, fldr: shot + 1, offset: 400 - 100 * shot }, samples };
    };
    const { page, amplitudes } = await open((at) => {
      const input = writeSet(at, 'shots', 40, station, { text: ['<b>Shot in a test</b>'] });
      return [
        { name: 'shots', input },
        { name: 'lone', input: { files: input.files.slice(0, 1) } },
      ];
    });
    await page.getByText('3 NaN or infinite samples drawn as zero').waitFor();
    const about = await pixelsAt(page, '22', { column: 30, timeMs: 100 });
    await page.mouse.move(...about);
    await page.mouse.wheel(0, -300);
    await eventually(async () => (await viewportOf(page)).left).toBeCloseTo(14.75, 1);
    await dragOnPanel(page, '11', { column: 20, timeMs: 150 }, { column: 25, timeMs: 150 });
    expect((await viewportOf(page)).left).toBeCloseTo(9.75, 0);
    await panelOf(page, '21').dblclick();
    expect(await page.locator('[data-panel]').count()).toBe(1);
    for (const key of ['e', '0']) await page.keyboard.press(key);

    await page.getByRole('combobox', { name: 'Gathers' }).selectOption({ label: 'By CDP' });
    await typeInto(page, 'Gather', 104);
    await page.getByRole('button', { name: 'Next gather' }).click();
    await page.getByText('5 of 10').waitFor();
    await panelsReady(page);
    await clickPanel(page, '11', { column: 0, timeMs: 200 });
    await page.getByRole('tab', { name: 'Headers' }).click();
    await typeInto(page, 'Cursor time', 200);
    await page.getByText('Offset 100, 200 ms').waitFor();
    await page.getByRole('row', { name: 'fldr 9 4' }).waitFor();
    await eventually(async () => (await amplitudes())[0]).toBeCloseTo(
      35 * splitAmplitudes(1, ricker(DELAY_MS), ANGLE_DEG)[0],
      1,
    );
    await page.getByRole('button', { name: 'Kill station' }).click();
    await page.getByText('Trace 35 is killed').waitFor();
    await page.getByText('Dead station').waitFor();
    await page.getByRole('button', { name: 'File headers' }).click();
    await page.getByText('<b>Shot in a test</b>').waitFor();
    await page.keyboard.press('Escape');

    await page.getByText('lone', { exact: true }).click();
    await eventually(() => page.locator('[data-panel]').count()).toBe(1);
    await panelsReady(page);
    expect(await inkOn(page, '11')).toBeGreaterThan(10);
    await page.keyboard.press('Control+e');
    await page.getByRole('combobox', { name: 'Format' }).selectOption({ label: 'SU' });
    await page.getByText('Writes lone-out.su,').waitFor();
    expect(await page.getByRole('combobox', { name: 'Axes of the output' }).count()).toBe(0);
  });

  it("measure a VSP's one-way delay at the window's deepest level, and end the layer there", async () => {
    const depthsM = Array.from({ length: 12 }, (_, level) => 50 * (level + 1));
    const { stations } = synthesizeVsp({ depthsM, layers: [{ bottomM: 600, angleDeg: 110, delayMs: 12 }] });
    const level = (index) => ({ headers: { gelev: -depthsM[index] }, samples: stations[index].traces });
    const { page, count } = await open((at) => [{ name: 'well', mode: 'vsp', input: writeSet(at, 'well', 12, level) }]);
    await typeInto(page, 'Window, last station', 400);
    await page.getByRole('button', { name: 'Turn to the fast direction' }).click();
    await page.getByText(/Best 8 ms\s+one-way, depth 400 m/).waitFor();
    await page.getByRole('button', { name: 'Try the best delay' }).click();
    await page.keyboard.press('l');
    await eventually(() => count('station')).toBe(4);
    await dragOnPanel(page, '11', { column: 7, timeMs: 50 }, { column: 9, timeMs: 50 });
    await eventually(() => page.getByRole('textbox', { name: /bottom/i }).inputValue()).toBe('500');
  });
});
