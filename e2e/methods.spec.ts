import iterations from '../tests/cases/iterations.json' with { type: 'json' };
import { paperScene, paperTables } from '../tests/paper';
import {
  button,
  expect,
  field,
  figure,
  open,
  outcome,
  plotted,
  results,
  scrubber,
  test,
  toEnd,
  traceNames,
  unfold,
} from './page';

const quarters = (u) => [0, 1, 2, 3, 4].map((i) => u[(i * (u.length - 1)) / 4]);
const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

for (const [method, table] of Object.entries(paperTables)) {
  test(`the paper's table for ${method} is in the results and on the page`, async ({ page }) => {
    await open(page, { ...paperScene, method });
    const { iterations } = await results(page);
    expect(iterations).toHaveLength(3);
    expect(
      distance(
        iterations.flatMap(({ slope, miss }) => [slope, miss]),
        table.flat(),
      ),
    ).toBeLessThan(1e-11);
    await toEnd(page);
    await page.getByRole('checkbox', { name: 'All digits' }).check();
    const cells = await page
      .getByRole('table', { name: 'Iterations' })
      .locator('td:nth-child(2), td:nth-child(3)')
      .allTextContents();
    expect(
      distance(
        table.flat(),
        cells.map((text) => Number(text.replaceAll('−', '-'))),
      ),
    ).toBeLessThan(1e-11);
  });
}

// The whole table goes through `solve` in tests/cases.test.ts.
test('a known history of each method comes out of the browser', async ({ page }) => {
  for (const known of new Map(iterations.map((one) => [one.scene.method, one])).values()) {
    await open(page, { ...known.scene, k: 0 });
    const found = await results(page);
    expect(found.scene).toMatchObject(known.scene);
    known.iterations.forEach((expected, k) => {
      for (const [key, value] of Object.entries(expected)) {
        const actual = found.iterations[k][key];
        expect(Array.isArray(value) ? distance(quarters(actual), value) : Math.abs(actual - value)).toBeLessThan(
          known.tolerance,
        );
      }
    });
  }
});

test('a typed equation is solved and animated by each method', async ({ page }) => {
  await open(page, {});
  await field(page, 'Equation').fill('sinh(u)');
  await unfold(page, 'More methods');
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('4');
  for (const name of [
    'Relaxation, Picard',
    'Linear shooting, Newton',
    'Shooting, Constant slope',
    'Projection, Newton',
    'Derivative-free',
  ]) {
    await button(page, name).click();
    await expect(outcome(page)).toContainText('Converged');
    await expect(figure(page).locator('.plot-layer path').first()).toBeAttached();
    await expect(scrubber(page)).toHaveValue(await scrubber(page).getAttribute('max'));
    await expect(field(page, 'Equation')).toHaveValue('sinh(u)');
  }
});

test('the figure has numbered curves, dots, the miss and a dashed solution, on axes that hold still', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, { slope: 1.5, k: 0 });
  await results(page);
  const { layout } = await plotted(page);
  for (let step = 0; step < 7; step++) {
    await button(page, 'Next step').click();
    await expect(figure(page).locator('.plot-layer')).toHaveCount(0);
    expect((await plotted(page)).layout.yaxis.range).toEqual(layout.yaxis.range);
  }
  expect(await traceNames(page)).toEqual(
    expect.arrayContaining(['0', '1', '2', 'miss', 'solution', 'boundary values']),
  );
  expect(await traceNames(page)).not.toContain('3');
  for (const number of ['0', '1', '2'])
    await expect(figure(page).locator('.annotation-text').getByText(number, { exact: true })).toBeVisible();
  expect((await plotted(page)).data.find(({ name }) => name === 'solution').line.dash).not.toBe('solid');
});

test('a fine mesh is drawn with no more points than pixels, and keeps its spike', async ({ page }) => {
  await open(page, { method: 'relaxation', N: 100001, guess: '0.7 + exp(-((x - 0.37)/0.00001)^2)', k: 0 });
  const { data, layout } = await plotted(page);
  const { y } = data.find(({ name }) => name === '0');
  expect(y.length).toBeLessThanOrEqual(layout.width);
  expect(Math.max(...y)).toBeCloseTo(1.7, 6);
});

test('this step shows its numbers, and on a small mesh the whole system', async ({ page }) => {
  const step = page.getByRole('region', { name: 'This step' });
  await open(page, { ...paperScene, k: 0 });
  await expect(step).toContainText('s_{1} = 0 - \\frac{-0.433349}{1.1405467} = 0.3799485');
  await expect(step).toContainText('3{u}^{2}');
  await open(page, { f: '4u', method: 'relaxation', N: 5, k: 0 });
  await expect(step).toContainText('-1&2.25&-1');
  await expect(page.getByRole('table', { name: 'Mesh values' }).getByRole('row')).toHaveCount(6);
});
