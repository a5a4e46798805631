import { button, expect, figure, open, outcome, plotted, results, sceneInAddress, test, view } from './page';

const handle = (page, name) => page.getByRole('slider', { name });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, locator, dx, dy, beforeRelease) {
  const { x, y } = await centreOf(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 8 });
  await beforeRelease?.();
  await page.mouse.up();
}

test('the trajectory and the later iterates follow the slope’s handle, on still axes, as one undo step', async ({
  page,
}) => {
  await open(page, { k: 0 });
  await results(page);
  const { range } = (await plotted(page)).layout.yaxis;
  await drag(page, handle(page, 'Initial slope'), 0, -70, async () => {
    await expect(figure(page).locator('.plot-layer')).toContainText('miss');
    expect(await figure(page).locator('.plot-layer path[stroke-opacity]').count()).toBeGreaterThanOrEqual(3);
    expect((await plotted(page)).layout.yaxis.range).toEqual(range);
  });
  const { scene, iterations } = await results(page);
  expect(iterations[0].slope).toBeGreaterThan(0.4);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ slope: scene.slope });
  await button(page, 'Undo').click();
  await expect(handle(page, 'Initial slope')).toHaveAttribute('aria-valuenow', '0');
});

test('arrow keys move a handle, and not the player', async ({ page }) => {
  await open(page, { k: 0 });
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowDown'])
    await handle(page, 'Initial slope').press(key);
  await expect(handle(page, 'Initial slope')).toHaveAttribute('aria-valuenow', '0.02');
  await handle(page, 'Right boundary value').press('Shift+ArrowUp');
  expect((await results(page)).reference.solutions[0].u.at(-1)).toBeCloseTo(1.1, 10);
});

test('a boundary value can be dragged, and the solution follows meanwhile', async ({ page }) => {
  await open(page, { f: "y'' = y^3", right: 'y(1) = 1', k: 0 });
  await drag(page, handle(page, 'Right boundary value'), 0, 100, () =>
    expect(figure(page).locator('.plot-layer')).toContainText('solution'),
  );
  expect((await results(page)).scene.right).toMatch(/^y\(1\) = 0\.[78]\d*$/);
});

test('the guess can be dragged and drawn, and goes into the link', async ({ page }) => {
  await open(page, { method: 'relaxation', k: 0 });
  await drag(page, handle(page, 'Guess at the middle'), 0, -100);
  const dragged = (await results(page)).iterations[0].u;
  expect(dragged[50]).toBeGreaterThan(0.85);
  expect([dragged[0], dragged[100]]).toEqual([0.5, 1]);
  const { x, y, width, height } = await figure(page).locator('.plot').boundingBox();
  await page.mouse.move(x + 0.2 * width, y + 0.2 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + 0.2 * height, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => (await sceneInAddress(page)).guess).toMatch(/^through\(.*;([\d.]+);\1;\1;\1;/);
  await page.reload();
  const drawn = (await results(page)).iterations[0].u;
  expect(drawn[30]).toBe(drawn[70]);
});

test('dragging on the miss curve moves the trajectory', async ({ page }) => {
  await open(page, { view: 'miss', k: 0 });
  await drag(page, view(page).locator('.plot'), 60, 0);
  await expect(handle(page, 'Initial slope')).toHaveAttribute('aria-valuenow', /^0\.[23]/);
});

test('a parameter’s slider moves the curves while it is held', async ({ page }) => {
  await open(page, { f: '-c e^u', left: 0, right: 0, k: 0 });
  await expect(page.getByText('Found 2 solutions.')).toBeVisible();
  await drag(page, page.getByRole('slider', { name: 'c', exact: true }), -10, 0, async () => {
    await expect(figure(page).locator('.plot-layer path[stroke-dasharray]')).toHaveCount(2);
    await expect(outcome(page)).toContainText('Converged');
  });
  await expect(page.getByText('Found 2 solutions.')).toBeVisible();
});
