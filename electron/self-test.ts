// `--self-test`: does once each thing that can only go wrong in a real, packaged app.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import { setPaths } from '../src-core/engine/traces/input-paths.ts';
import type { Service } from '../src-core/engine/service/service.ts';
import { fromErrorRecord } from '../src-core/model/errors.ts';
import { isUnfinished } from '../src-core/model/project/job.ts';
import { createRecipe } from '../src-core/model/recipe.ts';
import { PAGE_URL } from './window-policy.ts';

const CHECK_LIMIT_MS = 90_000;
const POLL_MS = 200;

type Check = [title: string, run: () => Promise<unknown>];

async function rotateExample({ client }: Service): Promise<void> {
  const { folder, project } = await client.call('project:openExample');
  const [{ id: datasetId, input }] = project.datasets;
  const steps = [{ operator: 'rotate', parameters: { angleDeg: 30 } }];
  const recipe = createRecipe(input, steps, { files: setPaths(join(folder, 'self-test')) });
  let job = await client.call('jobs:runRecipe', { folder, datasetId, name: 'Self-test', recipe });
  while (isUnfinished(job)) {
    await pause(POLL_MS);
    [job] = await client.call('jobs:list');
  }
  if (job.error) throw fromErrorRecord(job.error);
}

function checksOf(service: Service, window: BrowserWindow): Check[] {
  const inPage = (code: string): Promise<unknown> => window.webContents.executeJavaScript(code);
  async function expectInPage(code: string) {
    if (!(await inPage(code))) throw new Error(`false in the page: ${code}`);
  }
  async function waitInPage(code: string) {
    while (!(await inPage(code))) await pause(POLL_MS);
  }
  const aboutCall = JSON.stringify(JSON.stringify({ kind: 'call', id: 'self-test', method: 'app:about' }));

  return [
    ['the example project and its catalog open', () => service.client.call('project:openExample')],
    ['the window loads the page', () => window.loadURL(PAGE_URL)],
    ['the page has no Node', () => expectInPage(`typeof require === 'undefined' && typeof process === 'undefined'`)],
    [
      'the page reaches the engine',
      () => expectInPage(`shearstrip.send(${aboutCall}).then(JSON.parse).then((o) => 'value' in o)`),
    ],
    [
      'a worker draws the four panels',
      () => waitInPage(`!!document.querySelector('[data-testid=panels][data-ready=true]')`),
    ],
    ['a worker runs a job', () => rotateExample(service)],
  ];
}

async function passes([title, run]: Check): Promise<boolean> {
  const outOfTime = pause(CHECK_LIMIT_MS, undefined, { ref: false }).then(() => {
    throw new Error(`no result within ${CHECK_LIMIT_MS / 1000} s`);
  });
  try {
    await Promise.race([run(), outOfTime]);
    console.log(`ok: ${title}`);
    return true;
  } catch (error) {
    console.log(`FAILED: ${title}: ${String(error)}`);
    return false;
  }
}

/** Prints a line for each check, and stops at the first that fails. It removes the service's data folder. */
export async function runSelfTest(service: Service, prepareWindow: () => BrowserWindow): Promise<boolean> {
  try {
    for (const check of checksOf(service, prepareWindow())) if (!(await passes(check))) return false;
    return true;
  } finally {
    await service.close();
    rmSync(service.context.dataFolder, { recursive: true, force: true });
  }
}
