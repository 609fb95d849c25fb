import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Project } from '../../src/model/schema/project.ts';

import { nextFrames } from './drawing.ts';

export type Pixel = [x: number, y: number];

export const fourWalls = (): Project =>
  JSON.parse(readFileSync('public/examples/four-walls.jidar.json', 'utf8')) as Project;

/** With loads of its own on the floor, in place of its floor type. */
export function loadedFourWalls(): Project {
  const project = fourWalls();
  const { id, outline } = project.building!.slabs![0];
  project.building!.slabs = [{ id, outline, dead: 6, live: 2 }];
  return project;
}

export const referenceCase = (name: string): Project =>
  JSON.parse(readFileSync(`tests/reference/cases/${name}.jidar.json`, 'utf8')) as Project;

export const between = (from: Pixel, to: Pixel, share: number): Pixel => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

/** The app as a user handles it. */
export class App {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get verdict(): Locator {
    return this.page.locator('.verdict');
  }

  get inspector(): Locator {
    return this.page.getByRole('complementary', { name: 'Inspector' });
  }

  async visit(address = './?example=four-walls'): Promise<void> {
    await this.page.goto(address);
    await this.analysed();
  }

  async withoutWebGl(): Promise<void> {
    await this.page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      Reflect.set(HTMLCanvasElement.prototype, 'getContext', function (this: HTMLCanvasElement, ...given: string[]) {
        return given[0].startsWith('webgl') ? null : Reflect.apply(getContext, this, given);
      });
    });
  }

  async analysed(): Promise<void> {
    await expect(this.page.locator('.status-strip')).toHaveAttribute('aria-busy', 'false');
  }

  async stored(): Promise<void> {
    await expect(this.page.getByText('Saved in this browser')).toBeVisible();
  }

  rows(kind: string, id?: string): Locator {
    return this.page.locator(`.row[data-kind="${kind}"]${id ? `[data-id="${id}"]` : ''}`);
  }

  field(label: string): Locator {
    return this.inspector.getByRole('textbox', { name: label, exact: true });
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  /** Opens a project from a file, on a page that has had only sections to check. */
  async start(project: Project): Promise<void> {
    await this.page.goto('./?example=sections');
    await this.open('start.jidar.json', project);
    await expect(this.field('Project name')).toHaveValue(project.name!);
    await this.analysed();
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
  }

  /** The canvas alone. */
  async picture(clip?: { x: number; y: number; width: number; height: number }): Promise<string> {
    const area = clip ?? (await this.page.locator('canvas').boundingBox())!;
    const style = '.overlay, .notice-marks, .viewport > :not(.pane) { display: none }';
    return (await this.page.screenshot({ clip: area, style })).toString('base64');
  }

  /** Where a grip of the selection is, once the camera has come to rest. */
  async grip(name: string): Promise<Pixel> {
    await nextFrames(this.page, 3);
    const { x, y, width, height } = (await this.page.locator(`[data-grip="${name}"]`).boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  /** Gives the pixel of a point of the plan, from the bubbles of two grid lines each way and their coordinates. */
  async planScale(x: Record<string, number>, y: Record<string, number>): Promise<(x: number, y: number) => Pixel> {
    await expect(this.page.locator('.plan [data-grid]').first()).toBeVisible();
    await nextFrames(this.page, 3);
    const [alongX, alongY] = await Promise.all(
      [x, y].map(async (lines, axis) => {
        const [from, to] = Object.values(lines);
        const [near, far] = await Promise.all(Object.keys(lines).map((id) => this.bubble(id)));
        return (at: number): number => between(near, far, (at - from) / (to - from))[axis];
      }),
    );
    return (atX, atY) => [alongX(atX), alongY(atY)];
  }

  async bubble(id: string, view = '.plan'): Promise<Pixel> {
    const { x, y, width, height } = (await this.page.locator(`${view} [data-grid="${id}"]`).boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  /** A member's concrete in the plan. */
  inPlan(id: string): Locator {
    return this.page.locator(`.plan [data-member="${id}"] .concrete`);
  }

  /** Presses and moves, and leaves the button down. */
  async drag(from: Pixel, to: Pixel): Promise<void> {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
  }

  async open(name: string, content: Buffer | object): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open a file').click();
    const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    await (await chooser).setFiles({ name, mimeType: 'application/json', buffer });
  }

  async save(): Promise<Project> {
    const download = this.page.waitForEvent('download');
    await this.button('Save to a file').click();
    return JSON.parse(readFileSync(await (await download).path(), 'utf8')) as Project;
  }

  /** Counts the canvas's own pixels, all of them or those round a point, by the kind of colour they have. */
  async colours(around?: Pixel): Promise<{ passing: number; failing: number; grey: number }> {
    const clip = around && { x: around[0] - 3, y: around[1] - 3, width: 6, height: 6 };
    return this.page.evaluate(
      async (base64) => {
        const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
        context.drawImage(bitmap, 0, 0);
        const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
        const counts = { passing: 0, failing: 0, grey: 0 };
        for (let i = 0; i < data.length; i += 4) {
          const [red, green, blue] = data.subarray(i, i + 3);
          const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
          if (chroma > 55) counts[red > 2 * green ? 'failing' : 'passing']++;
          else if (chroma < 10 && red > 130 && red < 175) counts.grey++;
        }
        return counts;
      },
      await this.picture(clip),
    );
  }
}

/** Every test fails on an error in the page, and on a request to any other host. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context }, provide) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    await context.route(
      ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
      (route) => {
        faults.push(`Request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await provide(new App(page));
    expect(faults).toEqual([]);
  },
});
