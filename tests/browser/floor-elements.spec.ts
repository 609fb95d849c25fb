import { expect } from '@playwright/test';
import { test } from './app.ts';

test('floors and stairs on their own are drawn, edited, failed by their bars, and kept', async ({ app, page }) => {
  await app.visit('./?example=floors');
  const view = page.getByRole('region', { name: 'Element', exact: true });
  const heading = view.locator('.heading');
  const figure = (name: string) => view.locator('.figures > div', { hasText: name }).locator('dd');
  const concrete = view.locator('[data-look="concrete"] path').first();

  // It opens on its first element. By hand: 0.6 × (1.35 × 6.73 + 1.5 × 1), and the forfaitaire 4.19 and 5.63 kN·m.
  await expect(app.field('Span 2')).toHaveValue('3.25');
  await expect(figure('Factored load on a rib')).toHaveText('6.35 kN/m');
  await expect(view.getByRole('img', { name: 'Moments' })).toBeAttached();
  await expect(view.locator('.along')).toContainText('-4.2 to 5.6');
  await app.button('Add a span').click();
  await app.type('Span 7', '2');
  await expect(view.getByLabel('Along the rib')).toContainText('2.00 m');
  await expect(view.locator('.schedule')).toContainText('Caquot');
  await app.type('Width of a rib', '0.7');
  await expect(app.inspector).toContainText('must be less than the spacing of the joists');
  await page.keyboard.press('Escape');

  await app.button('Fix: Bottom of each joist').click();
  await app.type('Diameter', '6');
  await expect(heading).toContainText('Fails');
  await expect(concrete).toHaveCSS('fill', 'rgb(222, 52, 62)');
  await app.button('Undo').click();
  await expect(heading).toContainText('Passes');

  // 1.35 × (5.06 × 1.15² / 2 + 2.76 × 1.15) + 1.5 × 3.5 × 1.15² / 2
  await app.rows('element', 'Balcony').click();
  await expect(figure('Factored moment')).toHaveText('12.3 kN·m');
  await app.rows('element', 'Slab').click();
  await app.choose('Held on', 'The two ends of Y');
  await expect(figure('Free moment, long way')).toHaveCount(0);
  await app.rows('element', 'Parapet').click();
  await app.type('Seismic force over weight', '1');
  await expect(figure('Seismic force')).toHaveText('1.70 kN/m');

  await app.button('Add an element').click();
  await page.getByRole('menuitem', { name: 'Three flights' }).click();
  await expect(view.getByLabel('Cranked beam, 0.35 m wide')).toBeVisible();
  await app.button('Fix: Top of the beam').click();
  await app.type('Height to climb', '4.5');
  await expect(view.locator('.check[data-status="fail"]').first()).toContainText('Room in the well');

  await app.stored();
  await page.reload();
  await app.rows('element', 'Stair 1').click();
  await expect(app.field('Height to climb')).toHaveValue('4.5');
  await expect(app.button('Release: Top of the beam')).toBeAttached();

  // With no building under it, the list of elements shows them all.
  await app.visit('./?example=footings');
  await expect(app.rows('element').last()).toBeInViewport({ ratio: 1 });
});
