import { axe, button, expect, figure, open, sceneInAddress, test } from './page';

const scene = { f: 'u^3', method: 'relaxation', N: 5, k: 0 };
const step = (page) => page.getByRole('region', { name: 'This step' });
const card = (page) => page.getByRole('group', { name: 'One row' });
const row = (page, x) => page.getByRole('option', { name: `Row at x = ${x}`, exact: true });
const points = (page) => figure(page).locator('.stencil-point');

test('pointing at the figure lights three points, their row and its sum, and nothing moves', async ({ page }) => {
  await open(page, scene);
  await expect(points(page)).toHaveCount(0);
  await expect(row(page, 0.5)).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const matrix = await step(page).locator('.numbers .katex').first().elementHandle();
  const before = await matrix.boundingBox();
  const plot = await figure(page).locator('.plot').boundingBox();
  await page.mouse.move(plot.x + 0.53 * plot.width, plot.y + 0.8 * plot.height);
  await expect(points(page)).toHaveText(['u2', 'u3', 'u4']);
  await expect(row(page, 0.5)).toHaveClass(/lit/);
  await expect(card(page)).toContainText('0.625 - 2 \\cdot 0.75 + 0.875 - 0.0625 \\cdot 0.421875 = -0.02636719');
  // A matrix that had been typeset again would have left the page, and have no box.
  expect(await matrix.boundingBox()).toEqual(before);
  await page.mouse.move(0, 0);
  await expect(card(page)).toBeHidden();
  await expect(points(page)).toHaveCount(0);
});

test('a row lights its points by pointer and keyboard, and a click puts it in the link', async ({ page }) => {
  await open(page, { ...scene, right: "u' = 1", boundary: 'ghost' });
  await row(page, 0.25).hover();
  await expect(points(page)).toHaveText(['u1', 'u2', 'u3']);
  await row(page, 0).click();
  await page.mouse.move(0, 0);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ point: '0' });
  await expect(points(page)).toHaveText(['u1']);
  for (let n = 0; n < 5; n++) await page.keyboard.press('ArrowDown');
  await expect(points(page)).toHaveText(['u4', 'u5']);
  await page.keyboard.press('Enter');
  await expect(row(page, 1)).toHaveAttribute('aria-selected', 'true');
  const check = axe(page)
    .include('.step')
    .options({ rules: { 'target-size': { enabled: true } } });
  expect((await check.analyze()).violations).toEqual([]);
});

test('a link lights a row of a large system, and only the points in sight', async ({ page }) => {
  await open(page, { ...scene, N: 101, point: 0.5, window: '0.495;0.52;0.7;0.8' });
  await expect(card(page)).toContainText('y_{50}-2.00017\\,y_{51}+y_{52}');
  await expect(points(page)).toHaveText(['u51', 'u52']);
  await open(page, { ...scene, point: 0.5, plot: 'error' });
  await expect(card(page)).toContainText('Row 3');
  await expect(points(page)).toHaveCount(0);
});

test('the figure marks the x of the linearization for any method', async ({ page }) => {
  await open(page, { f: 'u^3', k: 0, view: 'linearization' });
  await expect(figure(page).locator('.looked-at')).toHaveCount(1);
});

test('the current line of projection stays in sight, above a row that is kept', async ({ page }) => {
  await open(page, { ...scene, method: 'projection', point: 0.5 });
  for (let n = 0; n < 2; n++) await button(page, 'Next step').click();
  const current = step(page).locator('.current .numbers');
  await expect(current).toContainText('s_{1}');
  await expect(current).toBeInViewport({ ratio: 0.99 });
  await expect
    .poll(async () => {
      const [line, below] = [await current.boundingBox(), await card(page).boundingBox()];
      return below.y - line.y - line.height;
    })
    .toBeGreaterThanOrEqual(-1);
});
