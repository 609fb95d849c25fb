import { expect } from '@playwright/test';
import type { Project } from '../../src/model/schema/project.ts';
import { gridFrame } from '../unit/model/grid-frame.ts';
import { test, type App } from './app.ts';

/** 12 × 13 m in four storeys, with a slab of 5 kPa that is a load alone. */
const frame = (): Project => ({ ...gridFrame([0, 4, 8, 12], [0, 4, 9, 13]), name: 'Frame' });

/** The weight of all the slabs, from the last row of the table of weights. */
async function slabsWeight(app: App): Promise<number> {
  await app.analysed();
  return Number((await app.page.locator('.drawer tfoot td').first().innerText()).replace(/[^\d.]/g, ''));
}

test('a floor is built up and coloured, gets a stair, a balcony and a parapet, and is undone and kept', async ({
  app,
  page,
}) => {
  await app.start(frame());
  await app.button('Plan').click();
  await page.keyboard.press('d');
  await app.tab('Weights');
  const cells = (status: string) => page.locator(`.plan .cell[data-status="${status}"]`);
  await app.rows('slab', 'F1').click();
  await expect(page.locator('.plan .cell')).toHaveCount(0);

  await app.choose('Take a ready build-up…', 'Dwelling floor 16+4');
  await expect(app.inspector.locator('.totals')).toContainText('5.02');
  await expect.poll(() => slabsWeight(app)).toBeCloseTo(4 * 156 * 5.02, 0);
  await expect(cells('pass').first()).toBeVisible();
  // 0.94 m more of tiles and sand, at 20 kN/m³.
  await app.type('Thickness of layer 1', '1');
  await expect.poll(() => slabsWeight(app)).toBeCloseTo(4 * 156 * (5.02 + 18.8), 0);
  await expect(cells('fail').first()).toBeVisible();
  await app.tab('Problems');
  await expect(page.locator('.problems')).toContainText('fails: Slab F1');
  await app.button('Undo').click();
  await expect(cells('fail')).toHaveCount(0);
  await app.button('Close').click();

  await app.button('Zoom to fit').click();
  const at = await app.planScale({ A: 0, D: 12 }, { 1: 0, 4: 13 });
  await app.button('Stair').click();
  await page.mouse.click(...at(6, 6));
  await expect(app.inspector).toContainText('10+9 risers');
  await app.button('Balcony').click();
  await page.getByRole('textbox', { name: 'Projection' }).fill('1.4');
  await page.keyboard.press('Enter');
  await page.mouse.click(...at(6, -0.5));
  await app.button('Select').click();
  await app.rows('slab', 'F1/S4').click();
  await page.locator('.toolbar').getByRole('button', { name: 'Add a parapet to the selected slab' }).click();
  await app.tab('Results');
  await expect(app.inspector.getByRole('heading', { level: 2 })).toContainText('Parapet of F1/S4');
  await expect(app.inspector.locator('.heading .ratio')).toHaveAttribute('data-status', 'pass');
  await expect(app.inspector.locator('.check').first()).toBeVisible();
  await expect(page.locator('.plan [data-part="parapet"]')).toHaveCount(1);

  await page.keyboard.press('PageDown');
  await page.mouse.move(...at(7, -0.8));
  await expect(page.getByRole('tooltip')).toContainText('Balcony BA1');
  await page.mouse.click(...at(7, -0.8));
  await app.tab('Bars');
  await app.button('Fix: Top').click();
  await app.type('Diameter', '6');
  await app.type('Spacing', '0.5');
  await expect(app.rows('slab', 'BA1').locator('.ratio')).toHaveAttribute('data-status', 'fail');

  const saved = await app.save();
  expect(saved.building!.slabs).toMatchObject([
    { id: 'F1', system: 'hollow-block', use: 'Dwellings', holes: [expect.anything()] },
    { id: 'F1/S4', parapet: { height: 0.6 } },
    { id: 'ST1', system: 'stair', storeys: { from: 'S1', to: 'S3' } },
    {
      id: 'BA1',
      outline: expect.arrayContaining([
        [4, -1.4],
        [8, -1.4],
      ]),
      stripBars: { top: { diameter: 6, spacing: 0.5 } },
    },
  ]);
  // Three steps for the bars, and one each for the parapet, the balcony and the stair.
  for (let step = 0; step < 6; step++) await app.button('Undo').click();
  await expect(app.rows('slab')).toHaveCount(1);
  await app.open('again.jidar.json', saved);
  await expect(app.rows('slab', 'BA1').locator('.ratio')).toHaveAttribute('data-status', 'fail');
  await expect(app.rows('slab', 'ST1').locator('.ratio')).toHaveAttribute('data-status', 'pass');
});

test('the library’s entries are taken from the catalogue, renamed, changed, and kept while in use', async ({
  app,
  page,
}) => {
  await app.start(frame());
  await app.rows('beam', 'A1x').click();
  await app.tab('Properties');
  await app.choose('Masonry on it', 'Cavity wall 15+10, plastered');
  // 2.8 kPa over 3.2 − 0.4 m.
  await expect(app.inspector).toContainText('7.84');

  await page.getByRole('navigation').getByRole('button', { name: 'Library of loads' }).click();
  await app.inspector.locator('summary', { hasText: 'Cavity wall' }).click();
  await app.type('Name', 'Façade');
  await app.type('Weight', '3');
  await app.button('Delete Façade').click();
  await expect(page.getByRole('alert')).toContainText('still used by A1x');
  await app.choose('Add a floor type…', 'Inaccessible roof 16+4');
  await expect(app.inspector).toContainText('G 6.73');

  await app.button('Project settings').click();
  await app.choose('Reduce live loads downwards', 'Yes');
  const { library, beams, liveReduction } = (await app.save()).building!;
  expect([library!.walls, beams![0].load, liveReduction]).toEqual([
    [{ id: 'Façade', weight: 3 }],
    { wall: { type: 'Façade', height: 2.8 } },
    true,
  ]);
});
