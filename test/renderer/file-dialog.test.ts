import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { chooseInFileDialog, openWorkbench } from '../support/browser.ts';
import { temporaryFolder } from '../support/commands.ts';
import { describeWith } from '../support/needs.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';

describeWith(['chromium'], 'the file dialog', () => {
  it('browses by keyboard, asks before leaving the opened folders, and takes several files', async () => {
    const [opened, other] = [temporaryFolder(), temporaryFolder()];
    mkdirSync(join(opened, 'Ærø survey'));
    const names = ['a.11', 'a.12', 'a.21', 'a.22', HOSTILE];
    for (const name of names) writeFileSync(join(opened, 'Ærø survey', name), 'x'.repeat(2500));
    const { page, screenshot } = await openWorkbench({ folders: [opened] });
    const { keyboard } = page;
    const inFolder = (...path) => page.getByRole('listbox', { name: join(...path), exact: true });

    await page.getByRole('button', { name: 'Open a set' }).click();
    await inFolder(opened).waitFor();
    await keyboard.type('survey');
    await keyboard.press('Enter');
    await inFolder(opened, 'Ærø survey').getByRole('option', { name: HOSTILE }).getByText(HOSTILE).waitFor();

    await keyboard.type('absent.11');
    await keyboard.press('Enter');
    await page.getByRole('alert').getByText('There is no such file').waitFor();
    await keyboard.press('Control+a');
    await keyboard.type('a.');
    for (const key of ['ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown']) await keyboard.press(key);
    expect(await page.getByRole('option', { selected: true }).filter({ hasText: '2.5 kB' }).count()).toBe(4);
    await screenshot('file-dialog');
    await keyboard.press('Enter');
    const setDialog = page.getByRole('dialog', { name: 'Open set', exact: true });
    await setDialog.getByText('a.21').first().waitFor({ state: 'attached' });
    await keyboard.press('Escape');

    // A browser gives only the names of dropped files, so they are searched for.
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      for (const name of ['a.21', 'a.22']) dataTransfer.items.add(new File([], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    });
    const found = inFolder(opened, 'Ærø survey').getByRole('option');
    await expect.poll(() => found.count(), { timeout: 60_000 }).toBe(2);
    await found.filter({ hasText: 'a.22' }).dblclick();
    await setDialog.getByText('a.11').first().waitFor({ state: 'attached' });
    await keyboard.press('Escape');

    // It starts where it was left. Backspace goes up.
    await keyboard.press('Control+o');
    await inFolder(opened, 'Ærø survey').waitFor();
    await keyboard.press('Backspace');
    await inFolder(opened).waitFor();
    await keyboard.type(other);
    await keyboard.press('Enter');
    await page.getByRole('button', { name: 'Allow this folder' }).waitFor();
    await page.emulateMedia({ colorScheme: 'dark' });
    await screenshot('file-dialog-dark');
    await keyboard.press('Enter');
    await inFolder(other).getByText('This folder is empty').waitFor();
    await keyboard.press('Escape');

    await page.getByRole('button', { name: /new project/i }).click();
    await chooseInFileDialog(page, join(other, 'fresh'));
    await expect.poll(() => existsSync(join(other, 'fresh', 'project.shearstrip')), { timeout: 60_000 }).toBe(true);
  });
});
