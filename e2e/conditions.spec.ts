import { button, expect, field, open, results, sceneInAddress, test, unfold } from './page';

test('a system typed key by key leads to its conditions, which are counted', async ({ page }) => {
  await open(page, { f: 'u^3', left: '0', right: '1' });
  const [equation, conditions] = [field(page, 'Equation'), field(page, 'Conditions')];
  const typed = "g''' = T; T'' = g";
  await equation.clear();
  await equation.pressSequentially(typed);
  await expect(equation).toBeFocused();
  await expect(equation).toHaveValue(typed);
  await expect(conditions).toHaveValue('g(0) = 0; g(1) = 1');
  await expect(page.getByRole('alert')).toContainText('5 needed, 2 given');

  await conditions.fill("g(0) = g'(0) = 0, g(1) = 1\nT(0) = 1; T(1");
  await expect(page.getByText('5 needed, 4 given')).toBeVisible();
  await conditions.pressSequentially(') = 0');
  await expect(page.getByText('5 needed, 5 given')).toBeVisible();
  await field(page, 'Starting values').fill("g'' = 2");
  await unfold(page, 'First-order form');
  await expect(page.locator('.first-order .formula')).toHaveCount(7);
  await expect(page.locator('.katex-error')).toHaveCount(0);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ format: '2', f: typed });
  const { outcome, iterations } = await results(page);
  expect([outcome, iterations[0].values["g''"][0]]).toEqual(['converged', 2]);
});

test('one equation takes other conditions, an unknown constant, and its two fields again', async ({ page }) => {
  await open(page, { f: '-k u', 'p.k': '9', left: '0', right: '0' });
  await button(page, 'Other conditions').click();
  const conditions = field(page, 'Conditions');
  await expect(conditions).toBeFocused();
  await conditions.press('End');
  await conditions.pressSequentially("; u'(0) = 1");
  await expect(conditions).toHaveValue("u(0) = 0; u(1) = 0; u'(0) = 1");
  await button(page, 'k is unknown').click();
  await expect(field(page, 'Unknown constants')).toHaveValue('k');
  expect((await results(page)).iterations.at(-1).constants.k).toBeCloseTo(Math.PI ** 2, 4);

  await field(page, 'Unknown constants').clear();
  await conditions.fill("u(0) = 2; u'(1) = 0");
  await button(page, 'One condition at each end').click();
  await expect(field(page, 'Left condition')).toHaveValue('2');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ format: '1', right: "u'(1) = 0" });
  await field(page, 'Right condition').pressSequentially(' + u^2');
  await expect(field(page, 'Right condition')).toBeFocused();
});

test('a pasted beam moves to its fields, and is checked against a formula', async ({ page }) => {
  await open(page, {});
  await field(page, 'Equation').fill("y^(4) = q, y(0) = y'(0) = 0, y(2) = y'(2) = 0, q = 24");
  await expect(field(page, 'Equation')).toHaveValue('y^(4) = q');
  await expect(field(page, 'End of the interval')).toHaveValue('2');
  await unfold(page, 'Check or restart');
  await field(page, 'Your answer').fill('x^2 (2 - x)^2 + 0.5');
  await expect(page.getByText('Its largest distance from the solution is 0.5')).toBeVisible();
});
