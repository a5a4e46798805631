import {
  button,
  expect,
  field,
  figure,
  linkTo,
  open,
  outcome,
  plotted,
  results,
  sceneInAddress,
  test,
  toEnd,
  traceNames,
  unfold,
  view,
} from './page';

const bratu = { f: '-lam e^u', left: 0, right: 0, k: 0 };

test('the results hold the known solution, whatever the run’s settings', async ({ page }) => {
  const found = [];
  for (const settings of [{}, { N: 5, slope: 3, tol: 0.1 }]) {
    await open(page, { at: '1/2', ...settings });
    found.push((await results(page)).reference.solutions[0]);
    await page.goto('about:blank');
  }
  expect(found[0].slope).toBeCloseTo(0.35964230232804, 11);
  expect(found[0].at[0]).toBeCloseTo(0.70261311483696, 11);
  expect(found[1].u).toEqual(found[0].u);
});

test('both of Bratu’s solutions are dashed, and a click on the other starts near it', async ({ page }) => {
  await open(page, bratu);
  await expect(page.getByText('Found 2 solutions.')).toBeVisible();
  expect((await traceNames(page)).filter((name) => name === 'solution')).toHaveLength(2);
  await expect(button(page, 'Start near 0.5494')).toHaveAttribute('aria-current', 'true');
  const box = await figure(page)
    .locator('.solution-target')
    .evaluate((path) => {
      const [{ x, y }, { left, top }] = [
        path.getPointAtLength(path.getTotalLength() / 2),
        path.ownerSVGElement.getBoundingClientRect(),
      ];
      return { x: left + x, y: top + y };
    });
  await page.mouse.click(box.x, box.y);
  await expect(button(page, 'Start near 10.85')).toHaveAttribute('aria-current', 'true');
  await button(page, 'Relaxation, Newton').click();
  await button(page, 'Start near 10.85').click();
  expect((await results(page)).iterations.at(-1).u[50]).toBeCloseTo(4.09, 1);
});

test('no solution, and a continuum, are said in words and not drawn', async ({ page }) => {
  for (const [scene, name, words] of [
    [{ ...bratu, 'p.lam': 4 }, 'none-found', 'No solution was found'],
    [{ ...bratu, f: '-pi^2 u' }, 'continuum', 'a whole family'],
  ]) {
    await open(page, scene);
    expect((await results(page)).reference).toEqual({ outcome: name, search: 'finished', solutions: [] });
    await expect(page.getByText(words)).toBeVisible();
    expect(await traceNames(page)).not.toContain('solution');
  }
});

test('a proof, a finished search and one that fell short are worded differently', async ({ page }) => {
  for (const [scene, search, words] of [
    [{ f: 'u^3' }, 'proved', 'Found 1 solution. There is no other'],
    [bratu, 'finished', 'Found 2 solutions. The search ran to its end'],
    [{ ...bratu, f: '-u^3' }, 'cut-short', 'Found 40 solutions, and there may be more'],
    [{ ...bratu, f: '-1e10 u', right: 1 }, 'cut-short', 'cannot tell whether the problem can be solved'],
  ]) {
    await open(page, scene);
    expect((await results(page)).reference.search).toBe(search);
    await expect(page.getByText(words)).toBeVisible();
  }
  await expect(page.locator('body')).not.toContainText(/singular|no solution/i);
});

test('a slider leads to the same solutions as a fresh link', async ({ page }) => {
  const slopes = async () => (await results(page)).reference.solutions.map(({ slope }) => slope);
  await open(page, { f: '-k u^2', left: 0, right: 0, 'p.k': 0.01 });
  const before = await slopes();
  const slider = page.getByRole('slider', { name: 'k', exact: true });
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => (await sceneInAddress(page))['p.k']).not.toMatch(/^0\.01(;|$)/);
  const slid = await slopes();
  expect(slid).toHaveLength(2);
  expect(slid).not.toEqual(before);
  await page.reload();
  expect(await slopes()).toEqual(slid);
});

test.describe(() => {
  test.use({ ownWindow: true });

  test('a long search shows its progress, can be stopped, and can be run again', async ({ page }) => {
    // The search never hears of its request, so it is long on any machine.
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      window.holding = true;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (!(window.holding && message.request && 'quick' in message.request))
          postMessage.call(this, message, ...rest);
      };
    });
    await page.goto(linkTo(bratu));
    const progress = page.getByRole('progressbar', { name: 'Progress of the search' });
    await expect(progress).toBeVisible();
    await button(page, 'Stop').click();
    await expect(progress).toBeHidden();
    await expect(page.getByText('It was cut short: it was stopped.')).toBeVisible();
    const stopped = await results(page);
    expect([stopped.reference.search, stopped.verdict]).toEqual(['cut-short', 'unchecked']);
    await page.evaluate(() => (window.holding = false));
    await button(page, 'Search again').click();
    await expect(page.getByText('Found 2 solutions. The search ran to its end')).toBeVisible();
    await expect(button(page, 'Stop')).toBeHidden();
  });
});

test('a zigzag is flagged with the bound that it breaks, and a finer mesh mends it', async ({ page }) => {
  await open(page, { f: "100u'", method: 'relaxation', N: 11 });
  await expect(outcome(page)).toContainText(/artefact.*h < 2\/max\|p\| = 0\.02/);
  await page.getByRole('button', { name: 'finer mesh' }).click();
  await results(page);
  await expect(outcome(page)).toHaveText(
    /^Converged: one linear system, solved once\. It has \d+ unknowns\. The curve lies \S+ from a solution\.$/,
  );
});

test('convergence past Bratu’s fold is flagged too', async ({ page }) => {
  await open(page, { ...bratu, 'p.lam': 3.53, N: 21, integrator: 'euler' });
  await toEnd(page);
  await expect(outcome(page)).toContainText(/Converged.*no solution.*artefact/);
});

test('the tables split the error, and give it at each point', async ({ page }) => {
  await open(page, { f: '4u', left: 0, method: 'relaxation', N: 3, k: 1 });
  // The one unknown is 1/3, with central slope 1; the solution there is sinh(1)/sinh(2) = 0.324027137.
  await expect(view(page).getByRole('row', { name: '2 0.5 0.333333 1.00000 0.324027 9.3e−3' })).toBeVisible();
  await page.getByRole('checkbox', { name: 'All digits' }).check();
  await expect(
    view(page).getByRole('row', { name: /^2 0\.5 0\.333333333\d+ 1\.0{9}\d+ 0\.3240271368\d+ / }),
  ).toBeVisible();
  await page.getByRole('checkbox', { name: 'Split the error' }).check();
  await expect(view(page).getByRole('row', { name: /1\.8e−1 1\.7e−1 9\.3e−3$/ })).toBeVisible();
});

test('a student’s answer is drawn, with its distance from the solution', async ({ page }) => {
  await open(page, { f: '2', left: 0, k: 0 });
  await unfold(page, 'Check or restart');
  await field(page, 'Your answer').fill('x');
  await expect(page.getByText('distance from the solution is 0.25.')).toBeVisible();
  expect((await plotted(page)).data.find(({ name }) => name === 'your answer').y.at(-1)).toBe(1);
});
