import {
  button,
  expect,
  figure,
  open,
  outcome,
  pane,
  results,
  sceneInAddress,
  scrubber,
  test,
  unfold,
  view,
} from './page';

const book = { f: "y'' = -4y + 4x", b: 'pi/2', left: 0, right: "y'(pi/2) = 0", method: 'relaxation', N: 11 };
const rule = (page) => page.getByRole('combobox', { name: 'Boundary rule' });
const step = (page) => page.getByRole('region', { name: 'This step' });

test('the boundary rule is offered only where it matters, and changes the values', async ({ page }) => {
  for (const change of [{ right: 1 }, { method: 'projection' }]) {
    await open(page, { ...book, ...change });
    await unfold(page, 'Mesh and stopping');
    await expect(page.getByRole('combobox', { name: 'Difference' })).toBeVisible();
    await expect(rule(page)).toBeHidden();
  }
  await expect(page.getByRole('group', { name: 'Method' })).toContainText('Relaxation (finite differences)');
  await button(page, 'Relaxation, Newton').click();
  await rule(page).selectOption('Ghost point');
  await page.getByRole('checkbox', { name: 'All digits' }).check();
  await expect(page.getByRole('table', { name: 'Mesh values' })).toContainText(/0\.31417[23].*1\.56418[01]/);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ boundary: 'ghost' });
});

test('a linear problem is set up and solved once, and Picard’s rule iterates', async ({ page }) => {
  await open(page, { f: '4u', method: 'relaxation', N: 5, k: 0 });
  await expect(figure(page)).toContainText(/one system, A.u.=.b, with 3 unknowns/);
  await button(page, 'Next step').click();
  await expect(scrubber(page)).toHaveAttribute('aria-valuetext', 'Solve');
  await expect(scrubber(page)).toHaveAttribute('max', '1');
  await expect(outcome(page)).toContainText('Converged: one linear system, solved once.');
  await expect(step(page)).toContainText('{u}_{3} = 0.489796');
  expect((await results(page)).iterations).toHaveLength(3);
  await button(page, 'Relaxation, Picard').click();
  await expect(outcome(page)).toContainText(/Converged in \d\d steps/);
});

test('on a phone the system and the tables fit the width', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { ...book, f: "y'' = 4y + x", right: "y' + y = 1", N: 12, view: 'mesh', k: 1 });
  await pane(page, 'Views').click();
  await expect(view(page).getByRole('table', { name: 'Boundary rules' }).getByRole('row').last()).toHaveText(
    /(3\.9|4\.0)\d.*(3\.9|4\.0)\d.*(1\.9|2\.0)\d$/,
  );
  await expect(view(page).getByRole('table', { name: 'Halving h' }).getByRole('row')).toHaveCount(8);
  const overflow = (boxes) => Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth));
  await expect.poll(() => page.locator('html, .view').evaluateAll(overflow)).toBeLessThan(4);
  await pane(page, 'This step').click();
  await expect(step(page)).toBeVisible();
  await expect.poll(() => page.locator('html, .step .formula-box').evaluateAll(overflow)).toBeLessThan(4);
});
