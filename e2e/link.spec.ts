import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import released from '../tests/cases/released.json' with { type: 'json' };
import { checksWith } from '../tests/held';
import { button, expect, field, figure, open, outcome, results, sceneInAddress, test, unfold } from './page';

const { expectResults } = checksWith(expect);

// All of them go through `solve` in tests/released.test.ts.
for (const { link, file, results: known } of [3, 9, 19, 25].map((index) => released[index])) {
  test(`a released link keeps its results: ${link}`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await expect(outcome(page)).not.toContainText('Working');
    expectResults(await results(page), known);
  });

  test(`a released file keeps its results: ${link}`, async ({ page }) => {
    await open(page, { f: '0' });
    await page
      .getByLabel('Open scene')
      .setInputFiles({ name: 'scene.json', mimeType: 'application/json', buffer: Buffer.from(file) });
    await expect(field(page, 'Equation')).toHaveValue(JSON.parse(file).f);
    expectResults(await results(page), known);
  });
}

test('edits reach the address without flooding the history, and a reload restores them', async ({ page }) => {
  await open(page, {});
  const entries = await page.evaluate(() => history.length);
  await field(page, 'Equation').pressSequentially("x + u' + ");
  await unfold(page, 'Mesh and stopping');
  await field(page, 'or spacing h').fill('1/20');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ f: "x + u' + u^3", N: '21' });
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(field(page, 'Equation')).toHaveValue("x + u' + u^3");
  expect((await results(page)).x).toHaveLength(21);
});

test('a changed fragment loads its scene, and Back undoes an example', async ({ page }) => {
  await open(page, {});
  await page.evaluate(() => (location.hash = '#f=u+1'));
  await expect(field(page, 'Equation')).toHaveValue('u+1');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: 'Table 7.1' }).click();
  await unfold(page, 'Mesh and stopping');
  await expect(field(page, 'Mesh points N')).toHaveValue('1001');
  await page.goBack();
  await expect(field(page, 'Equation')).toHaveValue('u+1');
});

test('an unreadable field gets a message, and the last good figure stays, dimmed', async ({ page }) => {
  await open(page, { right: 2, k: 1 });
  await field(page, 'Equation').fill('u^');
  await expect(page.getByRole('alert')).toContainText('exponent is missing');
  await expect(figure(page)).toHaveClass(/stale/);
  await expect(figure(page)).toContainText('Trajectory 1');
  await expect(outcome(page)).not.toContainText('Converged');
  await expect(field(page, 'Right condition')).toHaveValue('2');
  await field(page, 'Equation').fill('u^2');
  await expect(figure(page)).not.toHaveClass(/stale/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the site works under a sub-path, asks no other host, and draws its first curve within 600 kB', async ({
  page,
}) => {
  const files = sirv('dist');
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/course/app/')) return response.writeHead(404).end();
    files(Object.assign(request, { url: request.url.slice('/course/app'.length) }), response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const site = `http://127.0.0.1:${server.address().port}/course/app/`;
  const requested = [];
  page.context().on('request', (request) => requested.push(request.url()));
  await page.goto(`${site}#k=1`);
  await expect(figure(page).getByText('solution', { exact: true })).toBeVisible();
  const scripts = await Promise.all(
    requested.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).arrayBuffer()),
  );
  server.close().closeAllConnections();
  expect(requested.filter((url) => !url.startsWith(site) && !url.startsWith('data:'))).toEqual([]);
  expect(scripts.length).toBeGreaterThanOrEqual(3);
  expect(scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThan(600_000);
});
