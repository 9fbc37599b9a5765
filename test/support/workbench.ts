// What a user does in the workbench's own parts, for browser tests and the manual's pictures.

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const choice = (page, name) => page.getByRole('combobox', { name, exact: true });
export const sidebarItem = (page, name) => button(page.getByRole('complementary', { name: 'Project' }), name);

/** Types into a field and leaves it, so that plain keys are shortcuts again. */
export async function typeInto(page, name, value) {
  await field(page, name).fill(String(value));
  await field(page, name).press('Enter');
  await page.evaluate(() => document.activeElement?.blur());
}

export async function chooseFromMenu(page, menu, item) {
  await page.getByRole('menuitem', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export const showTab = (page, name) => page.getByRole('tab', { name }).click();

export const saved = (page) =>
  page
    .getByTestId('save-state')
    .filter({ hasText: /^\s*Saved/ })
    .waitFor();

/** Exports with the dialog as it opens, after `adjust`, and waits for the job to end. */
export async function exportAs(page, name, adjust = async () => undefined) {
  await page.keyboard.press('Control+e');
  await field(page, 'Output name').fill(name);
  await adjust();
  await button(page, 'Export').click();
  await page
    .getByRole('article', { name: `Export ${name}` })
    .getByText('Done in')
    .waitFor();
}
