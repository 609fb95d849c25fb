// These run the built command; `npm test` builds it first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { example } from '../../support/projects.ts';

const folder = mkdtempSync(join(tmpdir(), 'jidar-'));
afterAll(() => rmSync(folder, { recursive: true }));
const jidar = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });

function fileWith(change) {
  const document = example('four-walls');
  change(document);
  const file = join(folder, 'project.jidar.json');
  writeFileSync(file, `\uFEFF${JSON.stringify(document)}`, 'utf16le');
  return file;
}

test('check exits 1 on a failure and says what fails', () => {
  const { status, stdout } = jidar('check', 'public/examples/four-walls.jidar.json');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Foundation FA: Fails\. Soil pressure: 937\.2 kPa/);
});

test('check exits 0 on a pass, and --json prints the results', () => {
  const { status, stdout } = jidar(
    'check',
    fileWith((it) => delete it.building.foundations),
    '--json',
  );
  expect([status, JSON.parse(stdout).status]).toEqual([0, 'pass']);
});

test('a mechanism is described in words', () => {
  const { status, stdout } = jidar(
    'check',
    fileWith((it) => it.building.walls.splice(2)),
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/all parallel, so the floor is free to slide/);
});

test('check exits 2 on refused input, with the cause on standard error', () => {
  const huge = join(folder, 'huge.json');
  writeFileSync(huge, '');
  truncateSync(huge, 30 * 1024 ** 2);
  const cases = [
    [[fileWith((it) => (it.building.walls[1].thickness = 0))], /Wall "B", thickness/],
    [[join(folder, 'none.json')], /no file/],
    [[folder], /cannot be read/],
    [[huge], /20 MB/],
    [[], /missing required argument/],
  ];
  for (const [args, cause] of cases) {
    const { status, stdout, stderr } = jidar('check', ...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
  }
});

test('serve gives the app and its examples on the loopback, and refuses a port in use', async () => {
  const server = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0']);
  onTestFinished(() => server.kill());
  const [url, port] = String((await once(server.stdout, 'data'))[0]).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await (await fetch(`${url}?lang=en`)).text()).toContain('<script');
  expect((await (await fetch(`${url}examples/four-walls.jidar.json`)).json()).format).toBe('jidar');
  expect((await fetch(`${url}cli.js`)).status).toBe(404);
  expect(jidar('serve', '--port', port).stderr).toMatch(/cannot be used/);
});

test('optimise writes a layout that check passes too, and the same one again for a seed', () => {
  const [first, second] = ['first', 'second'].map((name) => join(folder, `${name}.jidar.json`));
  const optimise = (file) =>
    jidar('optimise', 'public/examples/torsion.jidar.json', '-o', file, '--seed', '7', '--evaluations', '24');
  const { status, stdout } = optimise(first);
  expect([status, stdout]).toEqual([0, expect.stringContaining('1. Passes')]);
  expect([jidar('check', 'public/examples/torsion.jidar.json').status, jidar('check', first).status]).toEqual([1, 0]);
  optimise(second);
  expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'));
}, 180_000);

test.each([
  [['public/examples/torsion.jidar.json', '--evaluations', '0'], /from 1 to/],
  [['public/examples/sections.jidar.json'], /no building/],
  [['public/examples/torsion.jidar.json', '-o', join(folder, 'absent', 'out.json')], /cannot be written/],
])('optimise refuses what it cannot do, before it searches %#', (more, cause) => {
  const { status, stderr } = jidar('optimise', '-o', join(folder, 'out.json'), ...more);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
