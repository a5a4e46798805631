import {
  button,
  expect,
  exported,
  field,
  open,
  outcome,
  results,
  sceneInAddress,
  test,
  toEnd,
  unfold,
  view,
} from './page';

const verdict = (page) => page.getByRole('status', { name: 'Verdict' });

async function check(page, answer) {
  await field(page, 'Your answer').fill(answer);
  await button(page, 'Check').click();
}

async function show(page, title) {
  await page.getByRole('button', { name: /^More/ }).click();
  await page.getByRole('menuitem', { name: title }).click();
}

/** y = x²(1 − x)². */
const beam = { f: "y'''' = 24c", 'p.c': 1, a: 0, b: 1, conditions: "y(0)=0; y'(0)=0; y(1)=0; y'(1)=0", N: 5 };

test('the studies of a system say what they measure', async ({ page }) => {
  const pair = { f: "u' = v + v^3; v' = -u/2", a: 0, b: 1, conditions: 'u(0)=0; v(1)=0.5', N: 21 };
  await open(page, { ...pair, linearization: 'picard', view: 'convergence' });
  await expect(view(page)).toContainText(/by (−?[\d.]+)\. Theory: the dominant eigenvalue of the step is \1\./);
  await expect(view(page)).toContainText('the largest in u and v, each divided by its own largest size');
  await show(page, 'Equivalence');
  await view(page).getByRole('button', { name: 'Projection is shooting: Newton' }).click();
  await expect(view(page)).toContainText('halving h divides that by 4.0');
  await show(page, 'Compare');
  await view(page).getByRole('button', { name: 'Relaxation, Newton', exact: true }).click();
  await show(page, 'Mesh');
  await expect(view(page)).toContainText('With the box scheme the observed order is 2.00');
  await expect(page.getByRole('table', { name: 'Halving h' })).toContainText('u(0.4)');
  await show(page, 'Branches');
  await expect(view(page)).toContainText('no parameter to sweep');
});

test('a point of a branch loads its solution, by free values or by a guess', async ({ page }) => {
  const bratu = { f: "u'' = -lambda exp(u); w' = u", a: 0, b: 1, conditions: 'u(0)=0; u(1)=0; w(0)=0', 'p.lambda': 1 };
  for (const [i, method] of ['shooting', 'relaxation'].entries()) {
    await open(page, { ...bratu, method, view: 'branches', from: 1, to: 4 });
    await expect(view(page)).toContainText('the fold, λ = 3.514');
    const walk = page.getByRole('slider', { name: 'Walk along the branches' });
    await walk.fill(String(Number(await walk.getAttribute('max')) - i));
    await expect.poll(async () => (await sceneInAddress(page))[method === 'shooting' ? 'start' : 'guess']).toBeTruthy();
    await toEnd(page);
    await expect(outcome(page)).toContainText('Converged');
    const slope = Number(/[\d.]+$/.exec(await walk.getAttribute('aria-valuetext')));
    // The upper branch starts at the fold's slope, 4.
    expect(slope).toBeGreaterThan(4);
    expect((await results(page)).iterations.at(-1).values["u'"][0]).toBeCloseTo(slope, 1);
  }
});

test('a question on a beam marks numbers and formulas, and gives nothing away before', async ({ page }) => {
  await open(page, { ...beam, ask: 'slope', hide: 'fields' });
  await expect(page.getByRole('region', { name: 'Problem' })).toBeVisible();
  await check(page, '2; 12');
  await expect(verdict(page)).toHaveText('Not yet. Entry 2, y‴(0), is off. Check the sign.');
  await expect(page.locator('body')).not.toContainText(/[−-]12/);
  expect((await results(page)).iterations).toHaveLength(1);
  await button(page, 'A table').click();
  await page.getByLabel('y‴(0) =').fill('-12');
  await button(page, 'Check').click();
  await expect(verdict(page)).toHaveText('Right.');
  await expect(outcome(page)).not.toContainText('kept back');

  await open(page, { ...beam, ask: 'solution' });
  await check(page, 'x^2 (1 - x)');
  await expect(verdict(page)).toContainText(/^Not yet.*misses y.\(1\)/);
  await check(page, 'x^2 (1 - x)^2');
  await expect(verdict(page)).toHaveText('Right.');
});

test('Share sets a question on a beam, with a key for a class', async ({ page }) => {
  await open(page, beam);
  await button(page, 'Share').click();
  await page.getByRole('combobox', { name: 'Ask for' }).selectOption('limit');
  await expect(page.getByRole('dialog')).toContainText('Find the method’s limit: y at x = 0.25, 0.5 and 0.75.');
  await unfold(page, 'A variant for each student');
  await page.getByLabel('Vary c').check();
  await field(page, 'Class list').fill('Ada\nBo');
  await page.keyboard.press('Escape');
  const [head, ...rows] = String(await exported(page, 'Answer key (CSV)'))
    .trim()
    .split('\r\n');
  expect(head).toContain('"c","y(0.25)","y(0.5)","y(0.75)","status"');
  expect(rows).toHaveLength(2);
  for (const [, c, , middle] of rows.map((row) => row.split(',')))
    expect(Number(middle)).toBeCloseTo(Number(c) / 16, 6);
});
