import {
  axe,
  button,
  expect,
  field,
  figure,
  iterationRows,
  open,
  outcome,
  results,
  scrubber,
  test,
  toEnd,
  unfold,
  view,
} from './page';

const task = (page) => page.locator('.task');
const statement = (page) => page.getByRole('region', { name: 'Problem' });
const remedies = (page) => page.getByRole('group', { name: 'Remedies' }).getByRole('button');
const excess = (boxes) => Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth));

test.use({
  launchOptions: async ({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars'] }),
});

test('on a first visit the figure has 42% of the screen, with classic scrollbars', async ({ page }) => {
  await page.goto('./');
  await expect(outcome(page)).toContainText('Converged');
  await expect(figure(page)).toBeInViewport({ ratio: 1 });
  const { width, height } = await figure(page).boundingBox();
  expect((width * height) / (1366 * 768)).toBeGreaterThanOrEqual(0.42);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test('the task names just the handles that the figure has', async ({ page }) => {
  for (const [scene, words, handles] of [
    [{}, /u\(x\).*joins the two dots; drag a dot, or the ring to aim/, 3],
    [{ f: "y'' = t y^2", right: "y' = 0" }, /y\(t\).*both end conditions; drag the dot, or the ring to aim/, 2],
    [{ left: "u' = 0", right: "u' + u = 1" }, /conditions; drag the ring to move the start/, 1],
    [{ method: 'relaxation', lock: 'problem' }, /dots; drag a ring to bend the first guess\.$/, 3],
    [{ method: 'relaxation', f: '4u' }, /drag a dot to change the value there\.$/, 2],
    [{ lock: 'problem;start' }, /joins the two dots\.$/, 0],
    [{ plot: 'error' }, /meets both end conditions\.$/, 0],
  ]) {
    await open(page, { ...scene, k: 0 });
    await expect(task(page)).toHaveText(words);
    await expect(figure(page).locator('.handle')).toHaveCount(handles);
  }
});

test('the panels fold away, the problem is then typeset, and a refusal brings its field back', async ({ page }) => {
  await open(page, { k: 1 });
  await expect(statement(page)).toHaveCount(0);
  await button(page, 'Hide the left panel').click();
  await button(page, 'Hide the right panel').click();
  expect((await figure(page).boundingBox()).width).toBe(1366);
  await expect(statement(page)).toContainText('u(0) = 0.5');
  await expect(page.getByText('Found 1 solution')).toBeInViewport({ ratio: 1 });
  await open(page, { tol: 'tiny!' });
  await field(page, 'Tolerance').fill('1e-6');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(field(page, 'Tolerance')).toBeFocused();
});

test('the paper’s methods come first, and the folds say what they hold', async ({ page }) => {
  await open(page, { N: 21, integrator: 'heun', k: 2 });
  await expect(page.locator('.cell')).toHaveCount(9);
  await expect(page.locator('summary', { hasText: 'Mesh and' })).toContainText('21 points, Heun, tolerance 1e−10');
  await button(page, 'Shooting, Newton').click();
  await expect(scrubber(page)).toHaveValue('2');
  await expect(button(page, 'Play')).toBeVisible();
  await open(page, { method: 'secant' });
  await expect(button(page, 'Secant')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('Faragó')).toContainText('The linearization methods');
});

test('the outcome is kept back at the start, told on the way, and coloured at the end', async ({ page }) => {
  for (const [scene, headline, tone] of [
    [{ linearization: 'picard', max: 3 }, /^Iteration limit/, /bad/],
    [{ view: 'roots' }, /^Converged/, /good/],
  ]) {
    await open(page, { ...scene, k: 0 });
    await results(page);
    await expect(outcome(page)).toHaveText('This is the start of the run.');
    await expect(remedies(page)).toHaveCount(0);
    await scrubber(page).fill('1');
    await expect(outcome(page)).toHaveText(headline);
    await expect(outcome(page)).toHaveClass(/plain/);
    await scrubber(page).fill('0');
    await button(page, 'Skip to the end').click();
    await expect(outcome(page)).toHaveClass(tone);
  }
});

test('the table keeps level with the player, in 6 digits until asked', async ({ page }) => {
  await open(page, { method: 'bisection', k: 25 });
  await expect(iterationRows(page)).toHaveCount(26);
  await expect(iterationRows(page).last()).toBeInViewport({ ratio: 1 });
  await expect(iterationRows(page).last().getByRole('cell')).toHaveText(['25', '0.359642', '3.11913e−8', '3.1e−8']);
  await expect(page.getByRole('checkbox', { name: 'Split the error' })).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'All digits' }).check();
  const { iterations } = await results(page);
  expect(Number(await iterationRows(page).last().getByRole('cell').nth(1).innerText())).toBeCloseTo(
    iterations[25].slope,
    14,
  );
  // While the start is chosen by hand, the figure shows the whole run.
  await page.getByRole('slider', { name: 'Initial slope' }).press('ArrowDown');
  await expect(scrubber(page)).toHaveValue('0');
  await expect(iterationRows(page)).toHaveCount((await results(page)).iterations.length);
  await expect(iterationRows(page).first()).toBeInViewport({ ratio: 1 });
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1366, 768],
  [1920, 1080],
]) {
  test(`at ${width}×${height} all fits, and the figure keeps its size whatever the outcome`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, { method: 'secant', view: 'convergence', k: 0 });
    const size = await figure(page).boundingBox();
    await unfold(page, 'Mesh and stopping');
    expect(await page.locator('html, header, .problem, .views-head').evaluateAll(excess)).toBe(0);
    await open(page, { f: '-c e^u', left: 0, right: 0, slope: 4, max: 2 });
    await toEnd(page);
    for (const part of [outcome(page), remedies(page).last(), button(page, 'Start near 10.85')])
      await expect(part).toBeInViewport({ ratio: 1 });
    expect(await figure(page).boundingBox()).toEqual(size);
  });
}

test('a link can hide the tabs and the player', async ({ page }) => {
  await open(page, { hide: 'tabs;player', view: 'miss', k: 0 });
  await expect(view(page)).toContainText('root');
  await expect(page.getByRole('tab').or(scrubber(page)).or(button(page, 'Skip to the end'))).toHaveCount(0);
});

test('the file input keeps within its icon', async ({ page }) => {
  await open(page, { k: 0 });
  const input = await page.getByLabel('Open scene').boundingBox();
  expect(input.x + input.width).toBeLessThanOrEqual(
    (await button(page, 'Switch to the dark theme').boundingBox()).x + 0.5,
  );
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing with all unfolded, or all folded, ${colorScheme}`, async ({ page }) => {
    const violations = async () =>
      (
        await axe(page)
          .options({ rules: { 'target-size': { enabled: true } } })
          .analyze()
      ).violations;
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await open(page, { method: 'bisection', N: 5, k: 0 });
    for (const title of ['Mesh and stopping', 'Check or restart', 'Values at the mesh']) await unfold(page, title);
    expect(await violations()).toEqual([]);
    await button(page, 'More').click();
    expect(await violations()).toEqual([]);
    for (const side of ['left', 'right']) await button(page, `Hide the ${side} panel`).click();
    expect(await violations()).toEqual([]);
  });
}
