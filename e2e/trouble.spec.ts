import { expect, test } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { button, open, outcome } from './page';

test.use({ ownWindow: true });

const trouble = (page) => page.locator('.trouble');

for (const [what, files] of [
  ['the first script', /assets\/index-[^/]*\.js/],
  ['the rest of the app', /assets\/start-[^/]*\.js/],
  ['the style sheet', /assets\/.*\.css/],
]) {
  test(`if ${what} does not load, the page says so, and Reload mends it`, async ({ page }) => {
    await page.route(files, (route) => route.abort());
    await page.goto('./#k=99');
    await expect(trouble(page)).toContainText('Shoot & Relax could not be loaded');
    await page.unrouteAll();
    await button(page, 'Reload').click();
    await expect(outcome(page)).toContainText('Converged');
    await expect(trouble(page)).toHaveCount(0);
  });
}

test('if a later part does not load, the rest goes on', async ({ page }) => {
  await open(page, { k: 99 });
  await page.route(/HelpDialog/, (route) => route.abort());
  await button(page, 'Help').click();
  await expect(trouble(page)).toContainText('A part of Shoot & Relax could not be loaded');
  await trouble(page).getByRole('button', { name: 'Dismiss' }).click();
  await expect(trouble(page)).toHaveCount(0);
  await expect(outcome(page)).toContainText('Converged');
});

test('a worker that does not load is not blamed on the scene', async ({ page, context }) => {
  await context.route(/run\.worker/, (route) => route.abort());
  await page.goto('./');
  await expect(outcome(page)).toContainText('could not be loaded');
});

test('opened as a file, the page asks for a server', async ({ page }) => {
  await page.goto(pathToFileURL('dist/index.html').href);
  await expect(trouble(page)).toContainText('cannot run from a file');
});

test('a sandboxed frame names the permission that it lacks, and runs with both', async ({ page, baseURL }) => {
  async function framed(sandbox) {
    const body = `<iframe sandbox="${sandbox}" src="${baseURL}#embed=1&k=99" width="800" height="500"></iframe>`;
    await page.route('**/host', (route) => route.fulfill({ contentType: 'text/html', body }), { times: 1 });
    await page.goto('host');
    return page.frameLocator('iframe');
  }
  await expect(trouble(await framed('allow-scripts'))).toContainText('lacks “allow-same-origin”');
  await expect(trouble(await framed(''))).toBeVisible();
  await expect(outcome(await framed('allow-scripts allow-same-origin'))).toContainText('Converged');
});

test('an old browser is told which ones will do, and the app does not start', async ({ page }) => {
  await page.addInitScript(() => (CSS.supports = () => false));
  await page.goto('./', { waitUntil: 'networkidle' });
  await expect(trouble(page)).toContainText(/too old.*iOS 16\.4/);
  await expect(page.locator('#root')).toBeEmpty();
});
