import {
  button,
  expect,
  iterationRows,
  open,
  pane,
  plotted,
  sceneInAddress,
  scrubber,
  test,
  unfold,
  view,
} from './page';

const beam = { f: "y'''' = 20 - y^3", a: '0', b: '2', conditions: "y(0) = 0; y'(0) = 0; y(2) = 0; y'(2) = 0", N: '21' };

const step = (page) => page.getByRole('region', { name: 'This step' });
const formulas = async (page) => (await step(page).locator('.step-line annotation').allTextContents()).join('\n');
const traces = async (page) => (await plotted(page, view(page))).data.map(({ name }) => name);

test('the step and the table of a system follow the player, and stop at an answer that is kept back', async ({
  page,
}) => {
  await open(page, { ...beam, method: 'shooting', k: '0' });
  await expect(iterationRows(page)).toHaveCount(1);
  await expect(page.getByRole('table', { name: 'Iterations' })).toContainText('y″(0)');
  await scrubber(page).fill('2');
  await expect(iterationRows(page)).toHaveCount(3);
  await expect.poll(() => formulas(page)).toMatch(/E_\{2\} = [^]*s_\{3\} = .*pmatrix/);
  await unfold(page, 'Values at the mesh points');
  await expect(page.getByRole('table', { name: 'Mesh values' }).locator('tbody tr')).toHaveCount(21);

  await open(page, { ...beam, method: 'shooting', k: '1', ask: 'next', view: 'miss' });
  await expect(view(page)).toContainText('kept back');
  await expect.poll(() => formulas(page)).toContain('E_{1} =');
  expect(await formulas(page)).not.toMatch(/s_\{2\}|pmatrix/);

  await open(page, { f: "y'' + 2y = cos(x)", a: '0', b: '2pi', conditions: 'periodic', method: 'relaxation', N: '21' });
  await expect(step(page).getByRole('img', { name: /blocks at mesh points 1, 21$/ })).toBeVisible();
});

test('the miss map draws both curves, and a click or a key on it chooses the start', async ({ page }) => {
  await open(page, { ...beam, method: 'shooting', view: 'miss', k: '0' });
  await expect
    .poll(() => traces(page), { timeout: 30_000 })
    .toEqual(expect.arrayContaining(['E₁ = 0', 'E₂ = 0', 'solution']));
  const start = async () => (await sceneInAddress(page)).start?.match(/=[^;]+/g).map((text) => Number(text.slice(1)));
  await view(page).getByRole('application').click();
  await expect.poll(start).toEqual([expect.any(Number), expect.any(Number)]);
  const [across, up] = await start();
  await page.getByRole('slider', { name: 'Start on the miss map' }).press('ArrowUp');
  await expect.poll(async () => (await start())[1]).toBeGreaterThan(up);
  expect((await start())[0]).toBe(across);
});

test('a view of a system draws what is chosen, or says why it cannot', async ({ page }) => {
  const conditions = 'u(0) = 1; u(1) = 2; v(1) = 1; w(1) = 3';
  await open(page, {
    f: "u'' = u + v; v' = u - v; w' = u - w",
    a: '0',
    b: '1',
    conditions,
    method: 'shooting',
    view: 'miss',
    N: '21',
    k: '0',
  });
  await expect(view(page)).toContainText('This problem has 3');
  await button(page, 'Change one at a time').click();
  await page.getByRole('combobox', { name: 'Free value to change' }).selectOption({ label: 'w(0)' });
  await expect(view(page)).toContainText('Column 3 of J');
  await pane(page, 'Linearization').click();
  await page.getByRole('combobox', { name: 'Variable on the horizontal axis' }).selectOption({ label: 'w' });
  await expect(view(page)).toContainText('F₂ does not depend on w');
});
