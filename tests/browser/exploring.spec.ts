import { expect, type Locator, type Page } from '@playwright/test';
import { test, type App } from './app.ts';

const panelOf = (page: Page): Locator => page.locator('.exploring');
const LONG = { timeout: 90_000 };

async function openTool(app: App, name: string): Promise<void> {
  await app.button('Explore').click();
  await app.page.getByRole('menuitem', { name }).click();
}

async function finished(page: Page): Promise<void> {
  await expect(panelOf(page).getByRole('progressbar')).toHaveCount(0, LONG);
}

test('the advice takes the building that fails in torsion to a pass, and compares before and after', async ({
  app,
  page,
}) => {
  await app.visit('./?example=torsion&lang=en');
  const panel = panelOf(page);
  await expect(app.verdict).toHaveText('Fails');
  await app.rows('wall', 'Y1').click();
  await expect(app.inspector.getByRole('heading', { name: /Wall Y1/ })).toBeVisible();
  await expect(app.button('Fix this')).toHaveCount(0);
  await app.rows('wall', 'Y2').click();
  await expect(app.button('Fix this')).toBeVisible();

  await app.verdict.click();
  await page.locator('.problem', { hasText: 'Drift along Y fails' }).getByRole('button', { name: 'Fix this' }).click();
  const best = panel.locator('.proposed').first();
  await expect(best).toBeVisible(LONG);
  await finished(page);
  // Its walls are all near line A, so the cure is at the far end.
  await expect(best).toContainText(/New wall: line H.*CuresDrift along Y.*BreaksNothing.*Passes/);
  const promised = await best.locator('.ratio bdi').innerText();

  await best.getByRole('button', { name: 'Preview' }).click();
  await expect(app.verdict).toHaveText('Passes');
  await expect(app.button('Undo')).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(app.verdict).toHaveText('Fails');
  await expect(app.rows('wall')).toHaveCount(4);

  await best.getByRole('button', { name: 'Apply' }).click();
  await expect(app.verdict).toHaveText('Passes');
  await expect(page.locator('.status-strip')).toContainText(`Worst ratio ${promised}`);
  await app.button('Undo').click();
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Redo').click();

  await app.button('Compare before and after').click();
  const comparison = page.getByRole('dialog');
  await expect(comparison.getByRole('columnheader', { name: 'Before' })).toBeVisible();
  await expect(comparison.getByRole('row', { name: /^Verdict/ })).toContainText(/Fails.*Passes/, LONG);
});

test('a tinted bay is built, and a search keeps to its marks and locks, is cancelled, applied and undone', async ({
  app,
  page,
}) => {
  test.setTimeout(240_000);
  await app.visit('./?example=torsion&lang=en');
  const panel = panelOf(page);
  const tinted = page.locator('.plan .tinted [data-effect]:not([data-effect="unknown"])');

  // Eight lines by four have 52 bays, and the four walls fill five.
  await openTool(app, 'Where would a wall help?');
  await expect(tinted).toHaveCount(47, LONG);
  await finished(page);
  await panel.getByLabel('Eccentricity').check();
  expect(await tinted.count()).toBe(47);
  await panel.getByLabel('Worst drift').check();
  await panel.locator('.best-bays button').first().focus();
  const figures = page.locator('.bay-figures');
  await expect(figures).toContainText(/line H.*1\.6\d\d % → 0\.\d+ %/);
  const after = Number(/→ (\S+)/.exec(await figures.innerText())![1]);
  await page.locator('.tinted [data-pointed]').click();
  await expect(app.rows('wall')).toHaveCount(5);
  await expect(page.locator('.status-strip')).toContainText(`Drift ${after.toFixed(2)} %`);
  await expect(tinted).toHaveCount(46, LONG);
  await app.button('Undo').click();
  await expect(app.button('Undo')).toBeDisabled();

  await openTool(app, 'Find a layout');
  await app.rows('wall', 'Y1').click();
  await app.button('Lock the selection').click();
  await expect(page.locator('[data-locked="Y1"]')).toBeVisible();
  await app.button('None').click();
  await app.type('Wall thicknesses', '0.2 5');
  await expect(panel).toContainText('from 0.1 to 2 m');
  await app.type('Wall thicknesses', '0,25');
  await app.type('Number of runs', '10');
  await app.button('Search').click();
  await expect(panel).toContainText(/No layout passes.*Still fails/s, LONG);

  await app.button('Settings').click();
  await app.button('All').click();
  await expect(panel).toContainText('The project has changed');
  await page.getByRole('checkbox', { name: 'line 3, C to D' }).uncheck();
  await expect(panel).toContainText('51 of 52');
  await app.type('Number of runs', '5000');
  await app.button('Search again').click();
  await expect(panel).toContainText(/Runs: [2-9]\d/, LONG);
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel).toContainText('Cancelled', LONG);
  await expect(panel.getByRole('img', { name: 'Cost against drift' })).toBeVisible();
  const offer = panel.locator('.proposed').first();
  const verdict = await offer.locator('.ratio .status').innerText();
  await offer.getByRole('button', { name: 'Keep as an alternative' }).click();
  await offer.getByRole('button', { name: 'Apply' }).click();
  await expect(offer.getByRole('button', { name: 'Apply' })).toBeDisabled();
  await app.analysed();
  await expect(app.verdict).toHaveText(verdict);

  const { building, alternatives } = await app.save();
  expect(building!.search).toEqual({ locked: ['Y1'], thicknesses: [0.25], bays: [{ at: [10, 9], wall: false }] });
  expect(building!.walls!.filter(({ thickness }) => thickness === 0.25).length).toBe(building!.walls!.length - 1);
  expect(
    building!.walls!.filter(({ start, end }) => start[1] === 9 && end[1] === 9 && start[0] < 12 && end[0] > 8),
  ).toEqual([]);
  expect(alternatives).toEqual([expect.objectContaining({ name: 'Layout 1', building })]);
  await app.button('Undo').click();
  await expect(app.rows('wall', 'X2')).toBeVisible();
  await expect(offer.getByRole('button', { name: 'Apply' })).toBeEnabled();
  await app.button('Project settings').click();
  await expect(app.field('Project name')).toBeVisible();
});
