import { expect } from '@playwright/test';
import { test } from './app.ts';

test('with no WebGL the plan is shown, edited and coloured, and the tables work', async ({ app, page }) => {
  await app.withoutWebGl();
  await app.visit();
  await expect(page.locator('.hint')).toContainText('cannot draw in 3D');
  await expect(app.button('3D')).toBeDisabled();
  await app.inPlan('A').click({ force: true });
  const failing = page.locator('.plan [data-member="A"] [data-failing]');
  await expect(app.inspector.locator('.heading')).toContainText('Passes');
  await expect(failing).toHaveCount(0);
  await app.type('Thickness', '5 cm');
  await expect(failing).toHaveCount(1);
  await app.button('Calculation').click();
  await app.tab('Weights');
  await expect(page.getByRole('table', { name: 'Weights' }).locator('tbody th')).toHaveCount(4);
});

test('a lost context is drawn again, whether or not the browser restores it', async ({ app, page }) => {
  await app.visit();
  const passing = async (): Promise<number> => (await app.colours()).passing;
  await expect.poll(passing).toBeGreaterThan(1000);
  for (const restored of [true, false]) {
    await page.locator('canvas').evaluate(async (canvas: HTMLCanvasElement, restore) => {
      const extension = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
      const lost = new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)));
      extension.loseContext();
      await lost;
      if (restore) extension.restoreContext();
    }, restored);
    await expect(page.getByText('is being restarted')).toHaveCount(0);
    await expect.poll(passing).toBeGreaterThan(1000);
  }
});
