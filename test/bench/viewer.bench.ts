// BENCH_VIEWER_GB sets the size of each of the four files. The export needs as much room again.
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '../../src-core/api/client.ts';
import { createHttpTransport } from '../../src-core/api/http-transport.ts';
import { createRecipe } from '../../src-core/model/recipe.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { launchWorkbench } from '../support/launch.ts';
import { clickPanel, inkOn, panelOf, panelsReady, typeInto } from '../support/panels.ts';
import { writeSet } from '../support/split-event.ts';
import { inScratchFolder, printResult } from './harness.ts';

const GIGABYTES = Number(process.env.BENCH_VIEWER_GB ?? 1);
export const title = `The panels on a set of 4 x ${GIGABYTES} GB, at 1600 x 1000 with no GPU`;

const SAMPLES = 1500;
const TRACES = Math.ceil((GIGABYTES * 1e9) / (240 + 4 * SAMPLES));
const ANGLE_DEG = 32;
const FRAMES = 240;
const RELIEF_SAMPLES = 100;

/** A short modelled line, repeated, and bent up and down so that no two stretches are alike. */
function writeLongLine(folder) {
  const layers = [{ bottomMs: 3000, angleDeg: ANGLE_DEG, delayMs: 30 }];
  const { stations } = synthesizeLine({ layers, cdpCount: 32, sampleCount: SAMPLES + RELIEF_SAMPLES, noiseRms: 0.01 });
  return writeSet(folder, 'line', TRACES, (index) => {
    const first = Math.round((RELIEF_SAMPLES / 4) * (2 + Math.sin(index / 400) + Math.sin((9 * index) / TRACES)));
    const samples = stations[index % stations.length].traces.map((trace) => trace.subarray(first, first + SAMPLES));
    return { headers: { cdp: index + 1 }, samples };
  });
}

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * (values.length - 1))];

async function secondsOf(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** From choosing the file to the painted picture, with the dialog that confirms the set answered at once. */
async function openSet(page, file) {
  await page.getByRole('button', { name: 'Open set…' }).first().click();
  await page.getByRole('combobox', { name: 'Name or path' }).fill(file);
  return page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const started = performance.now();
    document.querySelector('[data-testid=file-dialog-accept]').click();
    const confirmation = () => document.querySelector('dialog[open]:not(:has([role=combobox])) [type=submit]:enabled');
    while (!confirmation()) await frame();
    confirmation().click();
    while (!document.querySelector('[data-testid=panels][data-ready=true]')) await frame();
    await frame();
    return (performance.now() - started) / 1000;
  });
}

/**
 * Drags across an element, one move to each frame. `workMs` runs from the move to the end of the page's painting;
 * frames a second also take in compositing, and cannot pass the display's 60.
 */
async function timeDrag(page, target, { pixelsPerFrame, turnsAfter }) {
  const { x, y, width, height } = await target.boundingBox();
  const start = { x: x + width / 2, y: y + height / 2 };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const { works, seconds } = await page.evaluate(
    async ({ start, pixelsPerFrame, turnsAfter, frames }) => {
      const element = document.elementFromPoint(start.x, start.y);
      const channel = new MessageChannel();
      const [works, began] = [[], performance.now()];
      for (let frame = 0, clientX = start.x; frame < frames; frame++) {
        await new Promise(requestAnimationFrame);
        const started = performance.now();
        clientX += Math.floor(frame / turnsAfter + 0.5) % 2 === 0 ? pixelsPerFrame : -pixelsPerFrame;
        element.dispatchEvent(
          new PointerEvent('pointermove', { clientX, clientY: start.y, pointerId: 1, bubbles: true }),
        );
        await new Promise((resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)));
        works.push(performance.now() - started);
      }
      return { works, seconds: (performance.now() - began) / 1000 };
    },
    { start, pixelsPerFrame, turnsAfter, frames: FRAMES },
  );
  await page.mouse.up();
  return { workMs: percentile95(works), perSecond: FRAMES / seconds };
}

function printFrames(name, { workMs, perSecond }, targetMs) {
  const figure = `${workMs.toFixed(1)} ms (95th percentile), ${perSecond.toFixed(0)} frames a second`;
  printResult(name, figure, { text: `${targetMs} ms`, met: workMs <= targetMs });
}

const dragAngle = (page) => timeDrag(page, page.getByTestId('energy-curve'), { pixelsPerFrame: 2, turnsAfter: 80 });
const pan = (page, pixelsPerFrame) => timeDrag(page, panelOf(page, '11'), { pixelsPerFrame, turnsAfter: Infinity });

async function checkPicture(page) {
  await typeInto(page, 'Angle', ANGLE_DEG + 45);
  const loud = await inkOn(page, '12');
  await typeInto(page, 'Angle', ANGLE_DEG);
  if (!((await inkOn(page, '12')) < loud / 4)) throw new Error('12 does not go quiet at the fast angle');
}

async function showStations(page, first, last) {
  await page.getByRole('button', { name: 'Display' }).click();
  await typeInto(page, 'View, last station', last);
  await typeInto(page, 'View, first station', first);
  await page.keyboard.press('Escape');
  await panelsReady(page);
}

/** So that the pans carry an overlay, as they do in real work. */
async function trackHorizon(page) {
  await page.keyboard.press('p');
  await clickPanel(page, '11', { column: TRACES - 100, timeMs: 2000 });
  await page.keyboard.press('t');
  await page.getByText(/^Tracked/).waitFor();
  await page.keyboard.press('v');
  await panelsReady(page);
}

/** Pans while the whole set is rotated, stripped and written. */
async function panDuringExport({ page, server }, input, project, output) {
  const connection = new AbortController();
  const { call } = createClient(createHttpTransport(server.url, { signal: connection.signal }));
  const steps = [
    { operator: 'rotate', parameters: { angleDeg: ANGLE_DEG } },
    { operator: 'strip', parameters: { delayMs: 30.5 } },
  ];
  const recipe = createRecipe(input, steps, { files: ['11', '12', '21', '22'].map((ij) => `${output}.${ij}`) });
  const [{ id: datasetId }] = (await call('project:current')).project.datasets;
  await call('jobs:runRecipe', { folder: project, datasetId, name: 'Export', recipe, addsDataset: false });
  const frames = await pan(page, 8);
  const isRunning = async () => (await call('jobs:list')).some(({ state }) => state === 'running');
  const outlasted = await isRunning();
  while (await isRunning()) await page.waitForTimeout(200);
  connection.abort();
  if (statSync(recipe.output.files[3]).size !== statSync(input.files[3]).size)
    throw new Error('the export is incomplete');
  return { frames, outlasted };
}

function printPeakMemory(pid) {
  const status = `/proc/${pid}/status`;
  if (!existsSync(status)) return printResult('engine memory', 'measured on Linux only');
  const peakMb = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))![1]) / 1024;
  printResult('engine memory, peak over all of the above', `${peakMb.toFixed(0)} MB`, {
    text: '500 MB',
    met: peakMb < 500,
  });
}

async function measure(workbench, input, project, folder) {
  const { page } = workbench;
  page.setDefaultTimeout(600_000);
  const firstS = await openSet(page, input.files[0]);
  printResult('first picture', `${firstS.toFixed(2)} s`, { text: '1 s', met: firstS <= 1 });
  const settledS = await secondsOf(async () => {
    await panelsReady(page);
    await page.getByTestId('panel-activity').waitFor({ state: 'detached' });
  });
  printResult('then every header and trace, in the background', `${settledS.toFixed(1)} s`);

  printFrames('dragging the angle', await dragAngle(page), 16);
  await page.keyboard.press('s');
  printFrames('dragging the angle, wiggles', await dragAngle(page), 16);
  await page.keyboard.press('s');
  await checkPicture(page);
  await showStations(page, TRACES - Math.min(5000, TRACES >> 3), TRACES);
  await trackHorizon(page);
  printFrames('panning into unread traces', await pan(page, 8), 50);
  const { frames, outlasted } = await panDuringExport(workbench, input, project, join(folder, 'stripped'));
  printFrames(`panning during an export${outlasted ? '' : ', which ended first'}`, frames, 50);
  printPeakMemory(workbench.server.pid);
  if (workbench.problems.length > 0) throw new Error(workbench.problems.join('\n'));
}

export async function run() {
  await inScratchFolder(async (folder) => {
    const [input, project] = [writeLongLine(folder), join(folder, 'project')];
    mkdirSync(project);
    const workbench = await launchWorkbench({ project, folders: [folder], viewport: { width: 1600, height: 1000 } });
    try {
      // tsx names functions through a helper, which the page lacks.
      await workbench.page.evaluate('globalThis.__name = (named) => named');
      await measure(workbench, input, project, folder);
    } finally {
      await workbench.close();
    }
  }, tmpdir());
}
