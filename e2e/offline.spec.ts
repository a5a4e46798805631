import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { button, expect, exported, field, outcome, test, view } from './page';

test.use({ serviceWorkers: 'allow' });

let folder, server, site;

test.beforeEach(async ({ page }) => {
  folder = mkdtempSync(join(tmpdir(), 'site-'));
  cpSync('dist', join(folder, 'app'), { recursive: true });
  server = createServer(sirv(folder, { dev: true }));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  site = `http://127.0.0.1:${server.address().port}/app/`;
  await page.goto(`${site}#f=2u`);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
});

test.afterEach(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test('after one visit, everything works with the server gone', async ({ page, context }) => {
  server.close().closeAllConnections();
  await context.setOffline(true);
  await page.goto('about:blank');
  await page.goto(`${site}#f=-c e^u&left=0&right=0&view=branches`);
  await expect(view(page)).toContainText('3.514');
  expect(String(await exported(page, 'Python script'))).toContain('numpy');
  expect(
    await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Size4')).map(({ status }) => status)),
  ).toEqual(['loaded']);
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: 'Three ways' }).click();
  await expect(view(page)).toContainText('At iterate 0');
});

test('a new release waits while a lecture goes on, in any tab, and comes when it is asked for', async ({
  page,
  context,
}) => {
  await field(page, 'Equation').fill('5u + x');
  await button(page, 'Present').click();
  await page.evaluate(() => (window.sameDocument = true));
  const change = (name, from, to) =>
    writeFileSync(join(folder, 'app', name), readFileSync(join(folder, 'app', name), 'utf8').replace(from, to));
  change('index.html', '<title>', '<title>Next ');
  change('sw.js', /(index\.html["`],revision:["`])/, '$1next');
  const second = await context.newPage();
  await second.goto(`${site}#f=3u&k=1`);
  await expect(button(page, 'Update and reload')).toBeVisible();
  await button(second, 'Update and reload').click();
  await expect(second).toHaveTitle(/^Next/);
  await expect(field(second, 'Equation')).toHaveValue('3u');
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);

  await button(page, 'Update and reload').click();
  await expect(page).toHaveTitle(/^Next/);
  await button(page, 'Stop presenting').click();
  await expect(field(page, 'Equation')).toHaveValue('5u + x');
  await expect(outcome(page)).toContainText('Converged');
});
