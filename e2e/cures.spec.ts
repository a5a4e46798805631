import {
  button,
  expect,
  field,
  figure,
  open,
  outcome,
  results,
  sceneInAddress,
  scrubber,
  test,
  toEnd,
  unfold,
  view,
} from './page';

const step = (page) => page.getByRole('region', { name: 'This step' });

test('shooting stalls where errors grow, and offers multiple shooting, which converges', async ({ page }) => {
  await open(page, { f: '2500u', left: 1, right: 1 });
  await toEnd(page);
  await expect(outcome(page)).toContainText('Stalled');
  await button(page, 'Use multiple shooting').click();
  await expect(outcome(page)).toContainText('Converged');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ format: '2', method: 'multiple-shooting' });
  await page.getByRole('slider', { name: 'Segments' }).fill('2');
  await expect(outcome(page)).toContainText('Stalled');
  // RK4's growth over 50 steps of hλ = ½.
  await expect(step(page)).toContainText('amplification of 7.1e10');
});

test('damping shows the tries that it rejects, and can be switched off', async ({ page }) => {
  await open(page, { f: '2u^3', left: 0, right: 10, N: 201, damping: 'halving', k: 0, phase: 2 });
  await expect(figure(page)).toContainText('The full step breaks down. With 1/4 of it');
  const { outcome: ending, iterations } = await results(page);
  expect([ending, iterations[0].share, iterations[1].slope]).toEqual(['converged', 0.25, expect.closeTo(2.5, 10)]);
  await page.getByRole('checkbox', { name: 'Damping' }).uncheck();
  await toEnd(page);
  await expect(outcome(page)).toContainText('Blew up');
  await expect(page.getByRole('group', { name: 'Remedies' })).toContainText(/damp/i);
});

test('collocation has a degree to slide, and its error against the degree', async ({ page }) => {
  await open(page, { view: 'mesh', k: 0 });
  await unfold(page, 'More methods');
  await button(page, 'Collocation, Newton').click();
  await page.getByRole('slider', { name: 'Degree' }).fill('16');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ degree: '16' });
  await results(page);
  await scrubber(page).fill('0');
  await expect(figure(page)).toContainText('17 points');
  await expect(view(page)).toContainText(/With Chebyshev points, the error is down to noise, \S+e−1[3-6]/);
});

test('Galerkin’s method shows its hats, and says that a system is not for it', async ({ page }) => {
  await open(page, { method: 'galerkin', N: 7, k: 0 });
  await expect(figure(page)).toContainText('a sum of 7 weighted hats');
  await open(page, { method: 'galerkin', f: "y''' = y", conditions: "y(0) = 0; y'(0) = 0; y(1) = 1" });
  await expect(outcome(page)).toContainText('takes only one second-order equation');
});

test('“More methods” opens for a scene that needs it, and closes for the next unless the reader opened it', async ({
  page,
}) => {
  const galerkin = button(page, 'Galerkin, Newton');
  await open(page, { method: 'galerkin' });
  await button(page, 'Shooting, Newton').click();
  await expect(galerkin).toBeVisible();
  await open(page, { f: '2u' });
  await expect(galerkin).toBeHidden();
  await unfold(page, 'More methods');
  await open(page, { f: '3u' });
  await expect(field(page, 'Equation')).toHaveValue('3u');
  await expect(galerkin).toBeVisible();
});

test('a system is shot in damped segments', async ({ page }) => {
  const beam = { f: "y'''' = 24", conditions: "y(0) = 0; y'(0) = 0; y(1) = 0; y'(1) = 0" };
  await open(page, { ...beam, method: 'multiple-shooting', damping: 'halving', k: 0 });
  await expect(figure(page)).toContainText('shot in 4 segments');
  const { verdict, iterations } = await results(page);
  expect([verdict, iterations.at(-1).u[50]]).toEqual(['near', expect.closeTo(1 / 16, 9)]);
});
