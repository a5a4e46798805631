import { expect, figure, open, outcome, plotted, sceneInAddress, test, toEnd, view } from './page';

const oscillator = {
  f: "-u'' + x^2 u = lambda u",
  a: '-inf',
  b: 'inf',
  conditions: 'u(-inf) = 0; u(inf) = 0',
  unknown: 'lambda',
};
const column = { f: "u'' + P u = 0", conditions: 'u(0) = 0; u(1) = 0', unknown: 'P' };
const ladder = (page) => page.getByRole('toolbar', { name: 'Ladder of levels' });

test('the oscillator’s 1, 3, 5 are on the miss curve, and its tail flips as λ passes one', async ({ page }) => {
  await open(page, { ...oscillator, view: 'miss', k: '0' });
  await expect(view(page)).toContainText(/6 roots, at λ = 1\.000, 3\.000, 5\.001,/);
  await open(page, { ...oscillator, view: 'miss', N: '1001', 'p.lambda': '2.95', k: '0', phase: '1' });
  await expect(view(page)).toContainText('1.000, 3.000, 5.000, 7.000, 9.000, 11.00.');
  const exit = async () => (await plotted(page)).layout.annotations.map(({ text }) => text).join();
  await expect.poll(exit).toMatch(/rescaled.*▼ 0/);
  await figure(page).getByRole('slider', { name: 'Start of λ' }).press('ArrowRight');
  await expect.poll(exit).toMatch(/▲ 0/);
});

test('roots of the miss that the cut makes in a continuous spectrum are called that', async ({ page }) => {
  const free = { f: "-u'' = k u", b: 'inf', conditions: 'u(0) = 0; u(inf) = 0', unknown: 'k', view: 'miss' };
  await open(page, free);
  await expect(view(page)).toContainText('which begins at k = 0, belong to the cut problem alone');
  await open(page, { ...free, f: "-u'' + x^2 u = k u" });
  await expect(view(page)).toContainText('6 roots, at k = 3.000');
  await expect(view(page)).not.toContainText('continuous');
});

test('the ladder starts a method near a mode, and is kept back with the solution', async ({ page }) => {
  await open(page, { ...column, view: 'branches' });
  await expect(view(page)).toContainText('A branch leaves it at each eigenvalue, P = 9.87, 39.48, 88.83,');
  await ladder(page).getByRole('button', { name: 'mode 1, P = 9.8696' }).focus();
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect.poll(async () => Number((await sceneInAddress(page))['p.P'])).toBeCloseTo(88.8, -1);
  await toEnd(page);
  await expect(outcome(page)).toContainText('Converged');
  await expect(ladder(page).locator('[aria-current=true]')).toContainText('88.826');

  await open(page, { ...column, lock: 'solution' });
  await expect(ladder(page)).toHaveCount(0);
  await expect(page.locator('.sought')).toHaveCount(0);
});
