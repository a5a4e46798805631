import { button, expect, open, outcome, sceneInAddress, test, toEnd } from './page';

const remedies = (page) => page.getByRole('group', { name: 'Remedies' });

test('a general run keeps its end back, says why it failed, and is mended by a remedy', async ({ page }) => {
  const thrown = { f: "y'' = -10", b: 'T', unknown: 'T', conditions: "y(0) = 0; y'(0) = 10; y(T) = 0" };
  await open(page, { ...thrown, 'p.T': 3, method: 'shooting', k: 0 });
  await expect(outcome(page)).toHaveText('This is the start of the run.');
  await button(page, 'Skip to the end').click();
  await expect(outcome(page)).toContainText(/Converged in \d steps.*a solution/);
  await expect(page.getByText('has T = 2.')).toBeVisible();

  await open(page, { ...thrown, 'p.T': 0.5, method: 'shooting' });
  await expect(outcome(page)).toContainText('Diverged. The next step does not put');
  await remedies(page).getByRole('button', { name: 'Try T = 2' }).click();
  await expect(outcome(page)).toContainText('Converged in 0 steps');
  expect(await sceneInAddress(page)).toMatchObject({ 'p.T': '2' });
});

test('relaxation starts near each of a system’s solutions', async ({ page }) => {
  await open(page, { f: "y'' = -exp(y); w' = y", conditions: 'y(0) = 0; y(1) = 0; w(0) = 0', method: 'relaxation' });
  // Bratu's problem has the slopes 0.5494 and 10.85.
  await expect(button(page, 'Start near 0.5494')).toHaveAttribute('aria-current', 'true');
  await button(page, 'Start near 10.85').click();
  await expect(button(page, 'Start near 10.85')).toHaveAttribute('aria-current', 'true');
  await toEnd(page);
  await expect(outcome(page)).toHaveClass(/good/);
});
