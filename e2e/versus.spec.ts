import { axe, button, expect, figure, open, plotted, sceneInAddress, scrubber, test, unfold } from './page';

const run = (page, name) => figure(page).getByRole('group', { name });
const ranges = async (page, name) => {
  const { xaxis, yaxis } = (await plotted(page, run(page, name))).layout;
  return [xaxis.range, yaxis.range];
};

test('two rules share a frame and a player, and the faster waits at its end', async ({ page }) => {
  await open(page, { f: 'u^3', k: 0 });
  await unfold(page, 'More methods');
  const field = page.getByRole('combobox', { name: 'Side by side with' });
  await field.selectOption('Picard');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ versus: 'picard' });
  await expect(scrubber(page)).toHaveAttribute('max', '18');
  await scrubber(page).fill('9');
  await expect(run(page, 'Shooting, Newton')).toContainText(/Converged in 4 steps.*Trajectory 4 misses/);
  await expect(run(page, 'Shooting, Picard')).toContainText('Trajectory 9 sets out');
  await expect(run(page, 'Shooting, Picard')).not.toContainText('Converged');
  await expect(page.getByRole('region', { name: 'This step' })).toContainText('E_{4}');
  expect(await ranges(page, 'Newton')).toEqual(await ranges(page, 'Picard'));
  expect((await axe(page).analyze()).violations).toEqual([]);
  await field.selectOption('Nothing');
  await expect(figure(page).locator('.plot')).toHaveCount(1);
  await expect(scrubber(page)).toHaveAttribute('max', '4');
});

test('relaxation starts from the first shot, and moves when the slope turns', async ({ page }) => {
  await open(page, { f: 'u^3', versus: 'relaxation', k: 0, phase: 1, window: '0;0.5;0.4;0.8' });
  await expect(run(page, 'Relaxation')).toContainText('From the same trajectory 0');
  await button(page, 'Next step').click();
  await expect(run(page, 'Relaxation')).toContainText('Curve 0 moves');
  await expect(run(page, 'Shooting')).toContainText('The slope changes');
  expect((await ranges(page, 'Relaxation')).flat()).toEqual([0, 0.5, 0.4, 0.8]);
});

for (const [place, width, height, mode, stacked] of [
  ['a projector', 1024, 768, { present: 1 }, false],
  ['an embed', 640, 400, { embed: 1 }, false],
  ['a phone', 375, 667, {}, true],
])
  test(`both plots and the player fit ${place}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, { f: 'u^3', versus: 'relaxation', k: 1, ...mode });
    const plots = figure(page).locator('.js-plotly-plot');
    await expect(plots).toHaveCount(2);
    for (const part of [...(await plots.all()), scrubber(page)]) await expect(part).toBeInViewport({ ratio: 0.99 });
    const [one, other] = [await plots.first().boundingBox(), await plots.last().boundingBox()];
    expect(other.y > one.y).toBe(stacked);
    expect(one.width).toBeGreaterThan((stacked ? 0.9 : 0.45) * width);
  });
