// Driving the four panels from a test or a benchmark. Places are `{ column, timeMs }`; columns count from 0.
import { createService } from '../../src-core/engine/service/service.ts';
import { newDataset } from '../../src-core/model/project/datasets.ts';
import { put, toChanges } from '../../src-core/model/project/edits.ts';

/** Makes `folder` a project that holds these datasets, each given by `name`, `input` and any other fields. */
export async function createProject(folder, ...datasets) {
  const service = createService({ folders: [folder], dataFolder: folder });
  try {
    const { call } = service.client;
    const { project } = await call('project:open', { path: folder });
    for (const fields of datasets) {
      service.context.paths.allowBeside(fields.input.files[0]);
      const { summary, fingerprints } = await call('datasets:inspect', { input: fields.input, depthWord: 'gelev' });
      const dataset = newDataset(project, { mode: 'reflection', summary, fingerprints, ...fields });
      await call('project:save', { folder, changes: toChanges(project, [put('datasets', dataset)]) });
    }
  } finally {
    await service.close();
  }
}

/** Waits until the picture is the one that was last asked for, and the headers are indexed. */
export const panelsReady = (page) => page.locator('[data-testid=panels][data-ready=true][data-indexed=true]').waitFor();

export const panelOf = (page, component) => page.locator(`[data-panel="${component}"]`);

/** The columns and times at the edges of the panels. */
export async function viewportOf(page) {
  const { columns, times } = await page
    .locator('[data-panel]')
    .first()
    .evaluate((panel) => ({ ...panel.dataset }));
  const [left, right, topMs, bottomMs] = `${columns} ${times}`.split(' ').map(Number);
  return { left, right, topMs, bottomMs };
}

/** For `page.mouse`. */
export async function pixelsAt(page, component, { column, timeMs }) {
  const { x, y, width, height } = await panelOf(page, component).boundingBox();
  const { left, right, topMs, bottomMs } = await viewportOf(page);
  return [x + (width * (column - left)) / (right - left), y + (height * (timeMs - topMs)) / (bottomMs - topMs)];
}

export async function clickPanel(page, component, place, options) {
  await page.mouse.click(...(await pixelsAt(page, component, place)), options);
}

export async function dragOnPanel(page, component, from, to) {
  const [start, end] = [await pixelsAt(page, component, from), await pixelsAt(page, component, to)];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 3 });
  await page.mouse.up();
}

export async function typeInto(page, name, value) {
  await page.getByRole('textbox', { name, exact: true }).fill(String(value));
  await page.keyboard.press('Enter');
}

/** How much is drawn on a panel: the rms distance of its pixels' green from their most common value, 0 to 255. */
export function inkOn(page, component) {
  return panelOf(page, component).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const counts = new Array(256).fill(0);
    for (let at = 1; at < data.length; at += 4) counts[data[at]]++;
    const ground = counts.indexOf(Math.max(...counts));
    return Math.sqrt(counts.reduce((sum, count, green) => sum + count * (green - ground) ** 2, 0) / (data.length / 4));
  });
}
