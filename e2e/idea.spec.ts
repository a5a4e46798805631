import { axe, button, expect, open, plotted, sceneInAddress, scrubber, test, view } from './page';

const lineNamed = async (page, name) => (await plotted(page, view(page))).data.find((trace) => trace.name === name);

async function slopeOf(page, name) {
  const found = await lineNamed(page, name);
  return found && (found.y[1] - found.y[0]) / (found.x[1] - found.x[0]);
}

test('linearization: the three lines follow the player and the point', async ({ page }) => {
  await open(page, { view: 'linearization', method: 'relaxation', linearization: 'constant-slope', k: 0 });
  // The guess is 0.75 in the middle, where u³ has the slope 1.6875.
  await expect.poll(() => slopeOf(page, 'Newton')).toBeCloseTo(1.6875, 6);
  expect(await slopeOf(page, 'Picard')).toBe(0);
  await expect(view(page).locator('[aria-current=true]')).toContainText(/Constant slope.*0\.422.*1\.69.*0\.75/);

  await scrubber(page).fill('1');
  await expect(view(page)).toContainText('the first tangent, moved to iterate 1');
  await expect.poll(() => slopeOf(page, 'Newton')).toBeLessThan(1.6);
  expect(await slopeOf(page, 'Constant slope')).toBeCloseTo(1.6875, 6);

  await view(page).getByRole('slider', { name: 'Point to look at' }).fill('20');
  await expect.poll(() => slopeOf(page, 'first tangent')).toBeCloseTo(3 * 0.6 ** 2, 6);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ point: '0.2' });
  await expect(scrubber(page)).toHaveValue('1');
});

test('linearization: starts with the variable that f depends on, and clamps the point', async ({ page }) => {
  await open(page, { view: 'linearization', f: "u'^2", N: 5, point: 7, k: 1 });
  await expect(button(view(page), 'u′')).toHaveAttribute('aria-pressed', 'true');
  await expect(view(page)).toContainText('x = 0.75');
  await button(view(page), 'u').click();
  await expect(view(page)).toContainText('f does not depend on u,');
});

test('sensitivity: the quotient tends to l as Δs shrinks', async ({ page }) => {
  await open(page, { view: 'sensitivity', k: 0 });
  await expect(view(page)).toContainText('l = z(1) = 1.141');
  await expect(view(page)).toContainText(/two shots give 1\.[23]/);
  await view(page).getByRole('slider').press('Home');
  await expect(view(page)).toContainText('two shots give 1.141');
  await open(page, { view: 'sensitivity', f: 'u', right: "u' = 1", k: 0 });
  await expect(view(page)).toContainText('l = z′(1) = 1.543');
});

test('sensitivity: the player stretches z onto the correction, exactly in the exact form', async ({ page }) => {
  await open(page, { view: 'sensitivity', method: 'projection', k: 0 });
  await expect(view(page)).toContainText(/−E\/l = 0\.3799.*mesh error/);
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await lineNamed(page, '0.38 × z'))?.y.at(-1)).toBeCloseTo(0.43, 2);
  await button(page, 'Use the scheme in which it is exact').click();
  await expect(view(page)).toContainText('Round-off alone');
});

test('sensitivity: offers shooting to a method that takes no shots', async ({ page }) => {
  await open(page, { view: 'sensitivity', method: 'relaxation', k: 0 });
  await button(page, 'See it for shooting').click();
  await expect(view(page)).toContainText('a gap opens');
});

for (const theme of ['light', 'dark'])
  test(`axe finds nothing in either view, ${theme}`, async ({ page }) => {
    for (const scene of [
      { view: 'linearization', linearization: 'picard' },
      { view: 'sensitivity', method: 'shooting' },
      { view: 'sensitivity', method: 'projection' },
    ]) {
      await open(page, { ...scene, theme, k: 1 });
      await expect(view(page).locator('.view-body:not(.stale) .js-plotly-plot').first()).toBeVisible();
      const { violations } = await axe(page).include('[aria-label=View]').analyze();
      expect(violations.map(({ id }) => id)).toEqual([]);
    }
  });
