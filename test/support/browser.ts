import { basename, dirname } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchWorkbench } from './launch.ts';

export { PATIENTLY } from './launch.ts';

/**
 * The built workbench in Chromium, until the running test ends; see `launchWorkbench` for the options.
 * An uncaught error, a console error or a breach of the content security policy fails the test.
 */
export async function openWorkbench(options) {
  const workbench = await launchWorkbench(options);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await workbench.screenshot('failure').catch(() => undefined);
    await workbench.close();
    expect(workbench.problems).toEqual([]);
  });
  return workbench;
}

/** Answers the file dialog that is open or about to open. Further files must lie in the first one's folder. */
export async function chooseInFileDialog(page, path, ...others) {
  const field = page.getByRole('combobox', { name: 'Name or path' });
  if (others.length > 0) {
    await field.fill(dirname(path));
    await field.press('Enter');
    const list = page.getByRole('listbox', { name: dirname(path) });
    for (const file of [path, ...others]) {
      await list.getByRole('option', { name: basename(file), exact: true }).click({ modifiers: ['Control'] });
    }
  } else {
    await field.fill(path);
  }
  const asked = await field.elementHandle();
  await page.getByTestId('file-dialog-accept').click();
  await asked.waitForElementState('hidden');
}
