import { expect } from '@playwright/test';
import { test } from './app.ts';
import { dialogOf } from './main-flow.ts';

test('pre-sizing shows its table, leaves out a kind, applies once, and is undone at once', async ({ app, page }) => {
  await app.visit('./?example=apartments&lang=en');
  const dialog = dialogOf(page);
  const rows = (kind: string) => dialog.getByRole('row', { name: new RegExp(`^${kind}`) });
  const apply = dialog.getByRole('button', { name: 'Apply these sizes' });

  await app.button('Pre-size').click();
  // The longest span is 6.10 m, and a twelfth of it is 51 cm.
  await expect(rows('Beams').first()).toContainText(/Span \/ 12.*6\.10.*30×55/);
  await dialog.getByLabel('Storeys with one column section').selectOption('10');
  await expect(rows('Columns')).toHaveCount(1);
  const table = await dialog.getByRole('table').innerText();
  await dialog.getByLabel('Beams').uncheck();
  await expect(rows('Beams')).toHaveCount(0);
  await dialog.getByLabel('Beams').check();
  await expect(rows('Beams').first()).toBeVisible();
  await apply.click();
  await expect(dialog).toHaveCount(0);

  await page.keyboard.press('Shift+D');
  await expect(dialog.getByText('The building has these sizes already.')).toBeVisible();
  await expect(apply).toBeDisabled();
  await page.keyboard.press('Escape');

  await app.button('Undo').click();
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Pre-size').click();
  await expect(apply).toBeEnabled();
  expect(await dialog.getByRole('table').innerText()).toBe(table);
});
