import { expect, type Locator, type Page } from '@playwright/test';
import type { Project } from '../../src/model/schema/project.ts';
import { fourWalls, test } from './app.ts';

/** It passes without its one footing. */
function unfounded(): Project {
  const project = fourWalls();
  delete project.building!.foundations;
  return project;
}

const valuesIn = (page: Page, row: string): Locator =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row }) })
    .locator('.value');

const numbersIn = async (page: Page, row: string): Promise<number[]> =>
  (await valuesIn(page, row).allTextContents()).map((text) => Number(text.replaceAll(',', '')));

test('a design is branched, changed, compared, priced, and found again after a reload', async ({ app, page }) => {
  await app.start(unfounded());
  await app.button('Alternatives').click();
  const name = page.getByRole('textbox', { name: 'Name of a new alternative' });
  await name.fill(' ');
  await name.press('Enter');
  await expect(page.locator('.alternatives .field-error')).toContainText('is empty');
  await name.fill('Thin <b>');
  await name.press('Enter');
  await app.type('Concrete strength fc', '35');
  await app.rows('wall', 'A').click();
  await app.type('Thickness', '5 cm');
  await expect(app.verdict).toHaveText('Fails');

  await app.button('Alternative: Thin <b>').click();
  await app.button('Rename A').click();
  await page.keyboard.type('Thin <b>\n');
  await expect(page.locator('.alternatives .field-error')).toContainText('is taken');
  await page.getByRole('textbox', { name: 'Rename A' }).fill('First');
  await page.keyboard.press('Enter');
  await app.button('Compare alternatives and costs').click();
  await expect(page.locator('.pair-views .verdict')).toHaveText(['Passes', 'Fails']);
  await expect(valuesIn(page, 'Verdict')).toHaveText(['Passes', 'Fails']);
  await expect(page.locator('.differences li')).toHaveText([
    'ΔConcrete strength: from 19.61 MPa to 35.00 MPa',
    'ΔWall A: from 12.00×0.20 m to 12.00×0.05 m',
  ]);
  // By hand: 12 m long, 0.15 m thinner, over four storeys of 3.6 m.
  const concrete = await numbersIn(page, 'Concrete');
  expect(Math.abs(concrete[0] - concrete[1] - 25.92)).toBeLessThan(0.1);

  await expect(page.locator('.design-view canvas')).toHaveCount(2);
  const mark = page.locator('[data-mark="A"] path').last();
  const before = await mark.getAttribute('d');
  await page.getByRole('figure', { name: 'First' }).press('ArrowLeft');
  await expect(mark).not.toHaveAttribute('d', before!);
  await app.choose('View', 'Plan of S1');
  const failing = (design: string) =>
    page.getByRole('figure', { name: design }).locator('[data-member="A"][data-failing]');
  await expect(failing('Thin')).toHaveCount(1);
  await expect(failing('First')).toHaveCount(0);

  await app.tab('All, with prices');
  for (const [label, text] of Object.entries({ Currency: 'DA', Concrete: '10', Steel: '0', Formwork: '0' })) {
    await page.getByRole('dialog').getByRole('textbox', { name: label }).fill(text);
    await page.keyboard.press('Enter');
  }
  // Each at its own strength: 1.5% more for each MPa over 25, as docs/search.md says.
  const costs = await numbersIn(page, 'Cost (DA)');
  for (const [i, fc] of [19.6133, 35].entries())
    expect(Math.abs(costs[i] - 10 * concrete[i] * (1 + 0.015 * (fc - 25)))).toBeLessThan(1.1);
  await app.button('Work on it').click();
  await expect(app.verdict).toHaveText('Passes');
  await app.button('Undo').click();
  await expect(app.verdict).toHaveText('Fails');

  await app.stored();
  await page.reload();
  await app.button('Alternative: Thin <b>').click();
  await app.button('Delete Thin <b>').click();
  await expect(page.locator('.alternatives [role="dialog"]')).toBeFocused();
  await expect(app.verdict).toHaveText('Passes');
  await page.keyboard.press('Escape');
  await app.button('Undo').click();
  expect(await app.save()).toMatchObject({
    alternative: 'Thin <b>',
    prices: { currency: 'DA', concrete: 10 },
    alternatives: [{ name: 'First', building: { walls: [{ thickness: 0.2 }, {}, {}, {}] } }],
  });
});

test('with no WebGL, a thickness is swept, a point is taken, and the two are compared in plan', async ({
  app,
  page,
}) => {
  await app.withoutWebGl();
  await app.start(unfounded());
  await app.button('Alternatives').click();
  await app.button('Keep a copy').click();
  await page.keyboard.press('Escape');
  await app.rows('wall', 'A').click();
  await app.button('Sweep: vary one thing').click();
  await app.choose('Vary', 'Wall A: Thickness');
  await page.getByRole('textbox', { name: 'From' }).fill('0');
  await page.getByRole('textbox', { name: 'To', exact: true }).fill('30');
  await app.button('Run').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('601 runs');
  await page.getByRole('textbox', { name: 'To', exact: true }).fill('25 cm');
  await app.button('Run').click();
  await expect(page.getByText('6 of 6 run')).toBeVisible();
  const points = page.getByRole('list', { name: 'Values' }).getByRole('button');
  await expect(points.first()).toBeDisabled();
  await expect(points.first()).toContainText('must be at least');
  await expect(points.nth(1)).toContainText('Fails');
  await expect(points.nth(4)).toHaveAttribute('aria-current', 'true');
  const swept = await points.nth(5).locator('.ratio bdi').textContent();

  await page.getByRole('img', { name: 'Cost' }).locator('.takeable circle', { hasText: '0.25 m' }).click();
  await expect(app.field('Thickness')).toHaveValue('0.25');
  await app.button('Sweep: vary one thing').click();
  await expect(page.getByText('Choose one thing')).toBeVisible();
  await page.keyboard.press('Escape');
  await app.button('Alternative: A').click();
  await app.button('Compare alternatives and costs').click();
  await expect(valuesIn(page, 'Worst ratio').last()).toHaveText(swept!);
  await expect(page.locator('.design-view [data-member="A"]')).toHaveCount(2);
  await page.keyboard.press('Escape');

  await app.button('Undo').click();
  await app.button('Sweep: vary one thing').click();
  await points.nth(1).press('Enter');
  await expect(app.field('Thickness')).toHaveValue('0.05');
  await expect(app.verdict).toHaveText('Fails');
});
