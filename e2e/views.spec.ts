import { solve } from '../src/library';
import {
  button,
  centreOf,
  expect,
  field,
  open,
  outcome,
  plotted,
  results,
  sceneInAddress,
  scrubber,
  test,
  toEnd,
  unfold,
  view,
} from './page';

const bratu = { f: '-lam e^u', left: 0, right: 0, k: 0 };

test('convergence: Picard’s factor on the paper’s problem, beside theory’s', async ({ page }) => {
  await open(page, { view: 'convergence', linearization: 'picard' });
  await expect(view(page)).toContainText(
    'linear: each step multiplies the error by −0.280. Theory: 1 − z(b)/l = −0.280.',
  );
  await expect(view(page)).toContainText(/conditions \(4\).* hold .*sample.*only sufficient/);
  await button(page, 'Shooting, Constant slope').click();
  await expect(view(page)).toContainText('by −0.122. Theory: 1 − z(b)/l = −0.122.');
  await button(page, 'Shooting, Newton').click();
  await expect(view(page)).toContainText('quadratic');
  // For f = 5u, Picard relaxation multiplies the slowest mode by −5/π².
  await open(page, { view: 'convergence', f: '5u', method: 'relaxation', linearization: 'picard' });
  await expect(view(page)).toContainText(/by −0\.507\. Theory: .* −0\.507\./);
});

test('mesh: orders 2 and 1 for central and forward differences, 4 for Runge–Kutta', async ({ page }) => {
  await open(page, { view: 'mesh', f: "u^3 + u'", method: 'relaxation' });
  await expect(view(page)).toContainText('order is 2.00');
  await unfold(page, 'Mesh and stopping');
  await page.getByRole('combobox', { name: 'Difference' }).selectOption('forward');
  await expect(view(page)).toContainText('order is 1.00');
  await button(page, 'Shooting, Newton').click();
  await expect(view(page)).toContainText(/order is (3\.9\d|4\.0\d)/);
});

test('miss: both roots of Bratu’s problem, and a line for each step taken', async ({ page }) => {
  await open(page, { ...bratu, view: 'miss', slope: 8 });
  await expect(view(page)).toContainText('0.5494, 10.85');
  await scrubber(page).fill('1');
  const [first, second] = (await results(page)).iterations;
  const { x, y } = (await plotted(page, view(page))).data.find(({ name }) => name === 'step 0');
  expect([x[0], y[0], y[1]]).toEqual([first.slope, first.miss, 0]);
  expect(x[1]).toBeCloseTo(second.slope, 12);
});

test('miss: there are gaps where trajectories blow up', async ({ page }) => {
  await open(page, { view: 'miss', f: '5 sinh(5u)', left: 0, slope: 0.2 });
  await expect(view(page)).toContainText(/0\.04575.*gaps/);
  await expect(view(page).locator('.gap').first()).toBeVisible();
});

test('branches: Bratu’s fold, found from past it too, and a click loads a solution', async ({ page }) => {
  await open(page, { ...bratu, view: 'branches', 'p.lam': 4 });
  await expect(view(page)).toContainText('fold, lam = 3.514');
  const { x, y, width, height } = await view(page).locator('.plot').boundingBox();
  await page.mouse.click(x + 0.4 * width, y + 0.35 * height);
  await expect(outcome(page)).toContainText('Converged');
  const { scene, iterations, reference } = await results(page);
  expect(Number(scene['p.lam'])).toBeLessThan(3.5);
  expect(iterations.at(-1).slope).toBeCloseTo(Math.max(...reference.solutions.map(({ slope }) => slope)), 4);
});

test('branches: a parameter in the interval, and a pitchfork that is not called a fold', async ({ page }) => {
  await open(page, { ...bratu, view: 'branches', f: '-e^u', b: 'L', from: 0.5, to: 2.5 });
  await expect(view(page)).toContainText(`fold, L = ${Math.sqrt(3.513830719).toFixed(3)}`);
  await open(page, { ...bratu, view: 'branches', f: '-c sin(u)', from: 0, to: 20 });
  await expect(view(page)).toContainText(/no fold found in this range\. Other solutions branch off at c = 9\.870\./);
});

test('branches: a click on the fold loads its solution', async ({ page }) => {
  await open(page, { ...bratu, view: 'branches', 'p.lam': 3 });
  await expect(view(page)).toContainText('fold, lam = 3.514');
  await expect.poll(async () => (await plotted(page, view(page))).data.map(({ name }) => name)).toContain('folds');
  const point = await centreOf(view(page).locator('.scatterlayer .point').first());
  await page.mouse.click(point.x, point.y);
  await expect.poll(async () => Number((await sceneInAddress(page))['p.lam'])).toBeCloseTo(3.51383, 4);
  const { verdict, iterations } = await results(page);
  expect(verdict).toBe('near');
  expect(iterations.at(-1).slope).toBeCloseTo(4, 1);
});

test('branches: Allen–Cahn’s labels do not overprint, and the slider outlives a change', async ({ page }) => {
  await open(page, { ...bratu, view: 'branches', f: "ε u'' = u^3 - u", 'p.ε': 0.02 });
  await expect(view(page)).toContainText('0.004053, 0.006333, 0.01126, 0.02533, 0.1013');
  await expect(view(page)).toContainText(/no fold found in this range.*may be missing/);
  await button(page, 'Enlarge').click();
  const labels = view(page).locator('.js-plotly-plot text', { hasText: /^0\.0*\d{4}$/ });
  await expect(labels.nth(1)).toBeVisible();
  const boxes = await labels.evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
  boxes.sort((one, other) => one.left - other.left);
  expect(boxes.filter((box, i) => box.left < boxes[i - 1]?.right)).toEqual([]);
  await button(page, 'Shrink').click();
  const walk = page.getByRole('slider', { name: 'Walk along the branches' });
  await walk.press('End');
  await field(page, 'Equation').fill("ε u'' = u + 1");
  await expect(view(page)).not.toContainText('branch off');
  await expect(walk).toBeVisible();
});

test('equivalence: a method that fails is named, with a start that works', async ({ page }) => {
  await open(page, { view: 'equivalence', f: '4 |u|^3 u', left: 1, right: "u' = 0" });
  await expect(view(page)).toContainText('from this start, shooting and projection blew up');
  await view(page)
    .getByRole('button', { name: /^Start from slope/ })
    .click();
  await expect(view(page)).toContainText('Shooting and projection differ by');
  await expect(view(page)).not.toContainText('blew up');
});

test('convergence: it names the step, and says why projection is not quite Newton’s', async ({ page }) => {
  await open(page, { view: 'convergence' });
  await expect(view(page)).toContainText('the step from iterate 2 to 3 multiplies');
  await button(page, 'Projection, Newton').click();
  await expect(view(page)).toContainText('l differs from z(b) by a mesh error');
});

test('roots: only a confirmed root is green, and a failure has its reason', async ({ page }) => {
  await open(page, { view: 'roots', F: '(x-1)^3' });
  await expect(view(page)).toContainText(/The root is x = 1\. .*linear.* 0\.667/);
  await toEnd(page);
  await expect(outcome(page)).toHaveClass(/good/);
  await field(page, 'Function F').fill('e^-x');
  await expect(outcome(page)).toContainText('no root could be confirmed');
  await toEnd(page);
  await expect(outcome(page)).not.toHaveClass(/good/);
  await open(page, { view: 'roots', F: 'cos x - x', linearization: 'picard' });
  await expect(outcome(page)).toContainText('m needs the sign of F′');
});

test('compare: every method is listed, and a click switches to it', async ({ page }) => {
  await open(page, { view: 'compare' });
  await expect(view(page).getByRole('row')).toHaveCount(27);
  // Five trajectories of 100 steps, with four stages that each take f, q and p.
  await expect(view(page).getByRole('row', { name: /^Shooting, Newton(?!, damped)/ })).toContainText('Converged46000');
  await button(page, 'by evaluations').click();
  await view(page).getByRole('row', { name: 'Bisection (beyond the paper)' }).click();
  expect((await results(page)).iterations.slice(0, 4).map(({ slope }) => slope)).toEqual([0, 1, 0.5, 0.25]);
});

test('equivalence: round-off in the exact form, and second order in the other', async ({ page }) => {
  await open(page, { view: 'equivalence' });
  await expect(view(page)).toContainText(/differ by at most \S+e−1[3-6], which is round-off/);
  await button(page, 'O(h²) form').click();
  await expect(view(page)).toContainText(/1\.1e−5, and halving h divides that by 4\.0/);
  await view(page).getByRole('row', { name: 'P² = P' }).click();
  await expect(view(page)).toContainText(/Projecting once .* round-off/);
});

test('roots: the scalar page shares the player and the rules', async ({ page }) => {
  await open(page, { view: 'roots', F: 'x^2 = 2', x0: 1, m: 4, k: 0 });
  await expect(view(page)).toContainText('The root is x = 1.414213562. Convergence is quadratic');
  await button(page, 'Next step').click();
  await expect(view(page)).toContainText('A line of slope 2 meets the axis at 1.5.');
  await button(page, 'Picard').click();
  await expect(view(page)).toContainText(`multiplies the error by ${(1 - Math.SQRT2 / 2).toFixed(3)}`);
  await field(page, 'Start x₀').fill('0');
  await button(page, 'Newton').click();
  await expect(outcome(page)).toContainText('Singular');
  await field(page, 'Function F').fill('x^');
  await expect(page.getByRole('alert')).toContainText('exponent');
});

test('roots: the results are the root’s iterates, as the library gives them', async ({ page }) => {
  const scene = { format: 1, view: 'roots', F: 'x^2 = 2', x0: 1 };
  await open(page, scene);
  expect(await results(page)).toEqual({ ...solve(scene), milliseconds: expect.any(Number) });
  await field(page, 'Function F').fill('x^');
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Results (JSON)' }).click();
  await expect(page.getByText('There is nothing to export')).toBeVisible();
});

test('a view is computed only when it is opened, and can be enlarged', async ({ page }) => {
  await open(page, {});
  await results(page);
  expect(page.workers().filter((worker) => worker.url().includes('analysis'))).toHaveLength(0);
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: 'Convergence' }).click();
  const { width } = await view(page).locator('.plot').boundingBox();
  await button(page, 'Enlarge').click();
  expect((await view(page).locator('.plot').boundingBox()).width).toBeGreaterThan(1.8 * width);
});

const awkward = {
  'the run failed': { f: '10 sinh(10u)', left: 0, slope: 1 },
  'the method does not apply': { f: 'c u + x', method: 'derivative-free' },
  'there is no solution': { ...bratu, 'p.lam': 9, from: 5, to: 9 },
  'the solutions form a continuum': { f: '-pi^2 u', left: 0, right: 0 },
  'the conditions involve the slope': { f: 'c u^3', left: "u' - u = -1", right: "u' = 0", method: 'relaxation' },
};

for (const [when, scene] of Object.entries(awkward)) {
  test(`every view says something sensible when ${when}`, async ({ page }) => {
    for (const name of ['miss', 'convergence', 'compare', 'equivalence', 'mesh', 'branches']) {
      await open(page, { ...scene, view: name });
      await expect(view(page).locator('.lead'), name).toHaveText(/^(?!Working|Looking).{30,}\.$/);
      await expect(view(page)).not.toContainText(/NaN|undefined|Infinity|could not be/);
    }
  });
}
