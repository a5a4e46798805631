import { button, centreOf, expect, figure, open, outcome, plotted, results, sceneInAddress, test, view } from './page';

const handle = (page, name) => page.getByRole('slider', { name });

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
  await button(page, 'Draw the guess').click();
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
  await results(page);
  const start = await centreOf(handle(page, 'Start on the miss curve'));
  await page.mouse.move(start.x + 60, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 130, start.y - 40, { steps: 4 });
  await page.mouse.up();
  await expect(handle(page, 'Initial slope')).toHaveAttribute('aria-valuenow', /^0\.[23]/);
});

test('a click on the miss view sets the slope', async ({ page }) => {
  await open(page, { view: 'miss', k: 0 });
  await results(page);
  await view(page).locator('.plot').click();
  await expect(handle(page, 'Initial slope')).toHaveAttribute('aria-valuenow', /^0\.1/);
});

test('a guess is drawn only when asked for, and then even from a boundary dot', async ({ page }) => {
  await open(page, { method: 'relaxation', k: 0 });
  const dot = await centreOf(handle(page, 'Left boundary value'));
  async function stroke({ x, y }) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 200, y - 120, { steps: 4 });
    await page.mouse.up();
  }
  await stroke({ x: dot.x + 60, y: dot.y - 200 });
  await expect.poll(() => sceneInAddress(page)).toHaveProperty('window');
  expect(await sceneInAddress(page)).not.toHaveProperty('guess');
  await button(page, 'Reset zoom').click();
  await button(page, 'Draw the guess').click();
  await stroke(dot);
  await expect.poll(() => sceneInAddress(page)).toHaveProperty('guess');
  expect(await sceneInAddress(page)).not.toHaveProperty('left');
});

test('the step of an arrow key holds while the axes change, and suits a sensitive problem', async ({ page }) => {
  async function slopesAfter(presses, key) {
    await results(page);
    const slopes = [];
    for (let press = 0; press < presses; press++) {
      await handle(page, 'Initial slope').press(key);
      await expect(handle(page, 'Initial slope')).not.toHaveAttribute('aria-valuenow', String(slopes.at(-1) ?? 0));
      slopes.push(Number(await handle(page, 'Initial slope').getAttribute('aria-valuenow')));
    }
    return slopes;
  }
  await open(page, { k: 0 });
  const steady = await slopesAfter(20, 'Shift+ArrowUp');
  steady.forEach((slope, i) => expect(slope).toBeCloseTo((i + 1) * steady[0], 9));
  // Troesch's problem needs the slope 0.000358, and blows up just above it.
  await open(page, { f: '10 sinh(10u)', left: 0, k: 0 });
  expect(await slopesAfter(2, 'ArrowUp')).toEqual([1e-5, 2e-5]);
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
