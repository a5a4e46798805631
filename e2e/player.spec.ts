import { button, expect, field, figure, open, pane, scrubber, test, traceNames, unfold, view } from './page';

for (const [method, phases] of Object.entries({
  relaxation: 2,
  'linear-shooting': 2,
  shooting: 3,
  projection: 3,
  'derivative-free': 3,
})) {
  test(`an iteration of ${method} has ${phases} phases, forwards and back`, async ({ page }) => {
    await open(page, { method, k: 1 });
    await expect(button(page, 'Play')).toBeVisible();
    const captions = new Set();
    for (let phase = 0; phase < phases; phase++) {
      await expect(scrubber(page)).toHaveValue('1');
      captions.add(await figure(page).locator('.caption').textContent());
      await button(page, 'Next step').click();
    }
    expect(captions.size).toBe(phases);
    await expect(scrubber(page)).toHaveValue('2');
    await button(page, 'Previous step').click();
    await expect(figure(page).locator('.caption')).toHaveText([...captions].at(-1));
  });
}

test('while curve 0 moves, every part of the page names iterate 0', async ({ page }) => {
  await open(page, { method: 'relaxation', N: 5, k: 0 });
  await button(page, 'Next step').click();
  await expect(figure(page).locator('.caption')).toContainText('Curve 0 moves');
  await expect(scrubber(page)).toHaveValue('0');
  await expect(page.locator('tr[aria-current] button')).toHaveText('0');
  await unfold(page, 'Values at the mesh points');
  await expect(view(page)).toContainText('Iterate 0 at the mesh points');
  await expect.poll(() => traceNames(page)).toEqual(expect.arrayContaining(['0', '0 + y']));
  expect(await traceNames(page)).not.toContain('1');
  await expect(page.locator('.step-line.current .numbers annotation')).toContainText('{u}^{0}_');
});

test('the longest digits of a step fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  for (const method of ['secant', 'projection', 'relaxation']) {
    await open(page, { f: "(32 + 2x^3 - u u')/8", a: 1, b: 3, left: 17, right: '43/3', method, N: 9, k: 4 });
    await pane(page, 'This step').click();
    const boxes = page.locator('.step .numbers .formula-box');
    await expect(boxes.first()).toBeVisible();
    const excess = () => boxes.evaluateAll((all) => Math.max(...all.map((box) => box.scrollWidth - box.clientWidth)));
    await expect.poll(excess).toBeLessThanOrEqual(3);
  }
});

test('keys and a clicker drive the player, except while typing', async ({ page }) => {
  await open(page, { method: 'relaxation', k: 0 });
  const steps = [
    ['ArrowRight', 0],
    ['PageDown', 1],
    ['PageUp', 0],
    ['End', 4],
    ['ArrowLeft', 3],
    ['Home', 0],
  ];
  for (const [key, k] of steps) {
    await page.keyboard.press(key);
    await expect(scrubber(page)).toHaveValue(String(k));
  }
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await page.keyboard.press('Space');
  await page.keyboard.press('Home');
  await field(page, 'Equation').press('End');
  await expect(scrubber(page)).toHaveValue('0');
});

test('the scrubber and a row of the table go to an iteration', async ({ page }) => {
  await open(page, { k: 0 });
  await scrubber(page).fill('2');
  await expect(figure(page)).toContainText('Trajectory 2');
  await page.getByRole('table', { name: 'Iterations' }).getByRole('row').nth(2).click();
  await expect(scrubber(page)).toHaveValue('1');
});

test('the bare address plays', async ({ page }) => {
  await page.goto('./');
  await expect(scrubber(page)).toHaveValue('1');
});
