import { expect } from '@playwright/test';
import { test } from './app.ts';
import { Host } from './host.ts';
import { buildTwoCores, dialogOf } from './main-flow.ts';

test('a two-core building is made from the form, by mouse and keyboard', async ({ app }) => {
  await app.visit('./?example=sections&lang=en');
  await buildTwoCores(app, 'en');
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('and again in Arabic, with no network', async ({ app, page, context }) => {
    const host = new Host();
    try {
      await app.visit(`${await host.start()}?example=sections&lang=ar`);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    } finally {
      host.stop();
    }
    await context.setOffline(true);
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
    await buildTwoCores(app, 'ar');
  });
});

test('the form guesses neither a site nor a list of bays, and examples open from their pictures', async ({
  app,
  page,
}) => {
  await app.visit('./?example=sections');
  await page.getByRole('button', { name: 'Project settings' }).click();
  await expect(app.inspector.getByLabel('Code', { exact: true })).toBeVisible();
  await expect(app.inspector.getByLabel('Zone')).toHaveCount(0);

  const dialog = dialogOf(page);
  await app.button('New building, examples').click();
  await dialog.getByRole('button', { name: 'New building' }).click();
  await dialog.getByLabel('Bays along X').fill('4,5');
  await expect(dialog.getByText('In "4,5" a comma could mark decimals')).toBeVisible();
  await app.button('Create the building').click();
  await expect(dialog.getByLabel('Zone')).toBeFocused();
  await expect(dialog.getByText('Choose it: the earthquake depends on it.')).toHaveCount(2);

  await app.button('Back').click();
  await expect(dialog.locator('svg.thumbnail')).toHaveCount(14);
  await dialog.getByRole('button', { name: 'Four shear walls' }).click();
  await expect(app.rows('wall')).toHaveCount(4);
});
