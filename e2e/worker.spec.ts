import { button, expect, field, linkTo, open, outcome, results, test, unfold } from './page';

/** Takes seconds per iteration, in which the worker cannot look at its messages. */
const heavy = { f: `${'sin('.repeat(90)}u${')'.repeat(90)}`, N: 200001, max: 25, tol: 1e-300, linearization: 'picard' };

const solver = (page) => page.workers().find((worker) => worker.url().includes('run.worker'));

test('long work shows progress and can be cancelled', async ({ page }) => {
  await page.goto(linkTo(heavy));
  await expect(page.getByRole('progressbar')).toBeVisible();
  const busy = solver(page);
  await button(page, 'Cancel').click();
  await expect(outcome(page)).toContainText('Cancelled');
  await expect.poll(() => page.workers().includes(busy)).toBe(false);
  await button(page, 'Run again').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
});

test('the newest edit wins over a long run', async ({ page }) => {
  await page.goto(linkTo(heavy));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await unfold(page, 'Mesh and stopping');
  await field(page, 'Mesh points N').fill('11');
  await field(page, 'Equation').fill('0');
  const { scene, iterations } = await results(page);
  expect(scene.f).toBe('0');
  expect(iterations.at(-1).slope).toBeCloseTo(0.5, 12);
});

const deaths = {
  throws: () =>
    void setTimeout(() => {
      throw new Error('on purpose');
    }),
  vanishes: () => void setTimeout(() => self.close()),
};

for (const [how, die] of Object.entries(deaths)) {
  test(`a worker that ${how} is reported and replaced`, async ({ page }) => {
    await open(page, {});
    await solver(page).evaluate(die);
    await expect(page.getByText('a new one was started')).toBeVisible();
    await field(page, 'Equation').fill('0');
    await expect(outcome(page)).toContainText('Converged in 1 step.');
  });
}
