import { axe, button, expect, field, figure, open, outcome, pane, sceneInAddress, scrubber, test, toEnd } from './page';

const PAIR = { f: "p'' = q; q'' = p^2", conditions: 'p(0) = 1; q(0) = 0; p(1) = 0; q(1) = 1' };
const THROW = { f: "y'' = -1", conditions: "y(0) = 0; y'(0) = 1; y(T) = 0", unknown: 'T', a: 0, b: 'T', 'p.T': 3 };

const plots = (page) => figure(page).locator('.plot');
const drawn = (page) =>
  figure(page)
    .locator('.js-plotly-plot')
    .evaluateAll((all) =>
      all.map(({ data = [], layout }) => ({
        x: layout?.xaxis.range,
        y: layout?.yaxis.range,
        traces: Object.fromEntries(data.map(({ name, x, y }) => [name, { x, y }])),
      })),
    );

test('each unknown has a plot, with one zoom along x, and the choice of plots goes into the link', async ({ page }) => {
  await open(page, { ...PAIR, k: 0, phase: 1 });
  await expect(figure(page)).toContainText(/Trajectory 0 misses p\(1\) = 0 by 1\.0\d+ and q\(1\) = 1 by −0\.49\d+\./);
  await expect
    .poll(async () => (await drawn(page)).map(({ traces }) => 'solution' in traces && 'miss' in traces))
    .toEqual([true, true]);
  expect((await axe(page).analyze()).violations).toEqual([]);

  const before = await drawn(page);
  await plots(page).last().press('+');
  await expect.poll(async () => (await drawn(page))[0].x[0]).toBeGreaterThan(0.2);
  const [upper, lower] = await drawn(page);
  expect(lower.x).toEqual(upper.x);
  expect(upper.y[0]).toBeCloseTo(before[0].y[0], 3);
  expect(lower.y[0]).toBeGreaterThan(before[1].y[0] + 0.1);

  await button(page, 'q′').click();
  await expect(plots(page)).toHaveCount(3);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ draw: "p;q;q'" });
  await button(page, 'phase plane').click();
  await page.getByRole('combobox', { name: 'Vertical axis' }).selectOption('p′');
  await expect(figure(page).getByRole('img').first()).toHaveAccessibleName(/^p′ against p\./);
  await page.keyboard.press('Control+z');
  await expect(figure(page).getByRole('img').first()).toHaveAccessibleName(/^q against p\./);
});

test('handles set a slope and an unknown end, which moves the curve’s end', async ({ page }) => {
  await open(page, { ...PAIR, k: 0 });
  const slope = page.getByRole('slider', { name: 'Start of q′(0)' });
  await slope.hover();
  const { x, y } = await slope.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 16, y - 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await sceneInAddress(page)).start).toMatch(/^p'=0; q'=\d/);

  await open(page, { ...THROW, k: 0 });
  await page.getByRole('slider', { name: 'Start of T' }).press('ArrowLeft');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ 'p.T': '2.9' });
  await expect.poll(async () => (await drawn(page))[0].traces[0]?.x.at(-1)).toBe(2.9);
  await toEnd(page);
  const last = await scrubber(page).getAttribute('max');
  await expect.poll(async () => (await drawn(page))[0].traces[last]?.x.at(-1)).toBeCloseTo(2, 6);
});

test('a run stays, dimmed, while the input is refused, and never under the other kind of problem', async ({ page }) => {
  await open(page, { ...PAIR, k: 0 });
  await expect(plots(page)).toHaveCount(2);
  await field(page, 'Conditions').fill('p(0) = 1');
  await expect(figure(page)).toHaveClass(/stale/);
  await expect(page.getByRole('slider', { name: /^Start of/ })).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(figure(page)).not.toHaveClass(/stale/);
  await open(page, { f: 'u^3', k: 0 });
  await expect(plots(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(plots(page)).toHaveCount(2);

  await open(page, { ...PAIR, lock: 'solution;start', k: 1 });
  await expect(scrubber(page)).toHaveAttribute('max', '1');
  await expect.poll(async () => Object.keys((await drawn(page))[0].traces)).toContain('1');
  expect((await drawn(page)).filter(({ traces }) => 'solution' in traces || '2' in traces)).toEqual([]);
  await expect(button(page, 'error')).toHaveCount(0);
  await expect(page.getByRole('slider', { name: /^Start of/ })).toHaveCount(0);
});

test('two runs of a system share their frames, and a phone can reach twelve plots', async ({ page }) => {
  await open(page, { ...PAIR, versus: 'relaxation', k: 0 });
  await expect(figure(page).getByRole('group', { name: 'Relaxation' })).toContainText('From the same trajectory 0');
  await expect.poll(async () => (await drawn(page)).filter(({ traces }) => 'solution' in traces).length).toBe(4);
  const ranges = (await drawn(page)).map(({ x, y }) => [x, y]);
  expect(ranges.slice(2)).toEqual(ranges.slice(0, 2));

  await page.setViewportSize({ width: 375, height: 667 });
  const names = Array.from({ length: 12 }, (_, i) => `y${i + 1}`);
  const f = names.map((name, i) => `${name}' = ${names[(i + 1) % 12]}`).join('; ');
  await open(page, { f, conditions: names.map((name, i) => `${name}(${i % 2}) = 1`).join('; '), k: 1 });
  await expect(plots(page)).toHaveCount(12);
  await plots(page).last().scrollIntoViewIfNeeded();
  await expect(plots(page).last().getByRole('img').first()).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await pane(page, /Outcome/).click();
  await expect(outcome(page)).toContainText('Converged');
  expect((await axe(page).analyze()).violations).toEqual([]);
});
