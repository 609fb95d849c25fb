import { gzipSync } from 'node:zlib';
import { expect, type Page } from '@playwright/test';
import { App, test as base } from './app.ts';
import { Host } from './host.ts';

const test = base.extend<{ site: { host: Host; address: string } }>({
  site: async ({ page }, provide) => {
    const host = new Host();
    await provide({ host, address: await host.start() });
    await page.close();
    host.stop();
    expect(host.missed).toEqual([]);
  },
});

const kept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

test('the first screen takes under 700 kB of compressed script, with its worker', async ({ app, page, site }) => {
  // In Arabic, which has the most to fetch.
  await app.visit(`${site.address}?example=apartments&lang=ar`);
  await expect(page.locator('canvas').first()).toBeAttached();
  await page.waitForLoadState('networkidle');
  const scripts = [...site.host.sent].filter(([path]) => path.endsWith('.js'));
  const bytes = scripts.reduce((sum, [, file]) => sum + gzipSync(file).length, 0);
  console.log(`First screen: ${Math.round(bytes / 1000)} kB of script in gzip`);
  expect(scripts.map(([path]) => path)).toContainEqual(expect.stringContaining('engine'));
  // This building has no elements, and nobody has touched the page yet.
  expect(scripts.map(([path]) => path).join()).not.toMatch(/\/(elements|sizing|Palette|ElementView)-/);
  expect(bytes).toBeLessThan(700_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit to a sub-folder, everything works with the host gone', async ({ app, page, context, site }) => {
    await app.visit(`${site.address}?example=sections`);
    await kept(page);
    const browser = await context.newCDPSession(page);
    const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    site.host.stop();
    const failed: string[] = [];
    page.on('requestfailed', (request) => failed.push(request.url()));

    // Nothing here was needed by the first visit: this example, the Arabic font, the formulas and their fonts.
    await app.visit(`${site.address}?example=four-walls&lang=ar`);
    await app.rows('wall', 'A').click();
    await page.locator('.check summary').first().click();
    await expect(page.locator('.katex').first()).toBeVisible();
    await expect(page.locator('.chart svg').first()).toBeVisible();
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
    );
    expect(fonts).toEqual(expect.arrayContaining(['Inter', 'Noto Sans Arabic', 'KaTeX_Main']));

    const thickness = page.getByRole('textbox', { name: 'السماكة', exact: true }).first();
    const ratio = await app.rows('wall', 'A').locator('.ratio').innerText();
    await thickness.fill('٣٥ سم');
    await thickness.press('Enter');
    await app.analysed();
    await expect(app.rows('wall', 'A').locator('.ratio')).not.toHaveText(ratio, { useInnerText: true });
    await expect(page.getByText('محفوظ في هذا المتصفح')).toBeAttached();
    await page.reload();
    await app.rows('wall', 'A').click();
    await expect(thickness).toHaveValue('0.35');
    expect(failed).toEqual([]);
  });

  test('an update waits for the user and for other tabs, and keeps the work', async ({ app, page, context, site }) => {
    await app.visit(`${site.address}?example=sections`);
    await kept(page);
    await app.open('mine.jidar.json', { ...(await app.save()), name: 'Mine' });
    await app.stored();
    site.host.rewrite = {
      'index.html': (text) => text.replace('<body', '<body data-release="next"'),
      'sw.js': (text) => text.replace(/(url:\s*"index.html",\s*revision:\s*")/, '$1next'),
    };
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText('A new version of Jidar is ready.')).toBeVisible();

    const other = new App(await context.newPage());
    await other.visit(`${site.address}?example=sections`);
    await expect(other.page.locator('body')).not.toHaveAttribute('data-release');
    await app.button('Restart with it').click();
    await expect(page.getByText('Close Jidar’s other tabs first')).toBeVisible();
    await other.page.close();
    await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held?.length)).toBe(1);

    await app.button('Restart with it').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
    await expect(page).toHaveTitle('Mine – Jidar');
  });
});
