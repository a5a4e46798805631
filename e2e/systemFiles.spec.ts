import { button, expect, exported, open, results, test } from './page';

const pair = {
  f: "f''' + f f'' = T; T'' + f T' = 0",
  conditions: "f(0) = 0; f'(0) = 0; f'(1) = 1; T(0) = 1; T(1) = 0",
  N: 21,
  max: 1,
};

test('every file of a general problem holds the run on show', async ({ page }) => {
  await open(page, { ...pair, method: 'relaxation' });
  const { iterations, reference } = await results(page);
  expect(Object.keys(iterations[1].values)).toEqual(['f', "f'", "f''", 'T', "T'"]);
  expect(reference.solutions.length).toBeGreaterThan(0);
  expect(String(await exported(page, 'Table (CSV)'))).toContain(`\r\n1,${iterations[1].step},`);
  expect(String(await exported(page, 'Mesh values (LaTeX)'))).toContain('\\begin{');
  expect(String(await exported(page, 'Python script'))).toContain('f, df, d2f, T, dT = entries');
  expect(String(await exported(page, 'MATLAB script'))).toContain('F = @(x, f, df, d2f, T, dT)');
  expect(JSON.parse(await exported(page, 'Scene file'))).toMatchObject({ conditions: pair.conditions });
  const svg = String(await exported(page, 'Figure (SVG)'));
  expect(svg.match(/class="main-svg"/g)).toHaveLength(2);
  expect(String(await exported(page, 'View (SVG)'))).toContain('step size');
  expect((await exported(page, 'Animation')).subarray(0, 6).toString()).toBe('GIF89a');
});

test('a general problem whose answer is kept back exports no more than is on show', async ({ page }) => {
  await open(page, { ...pair, max: 9, k: 0, ask: 'solution' });
  const report = await results(page);
  expect(report).toMatchObject({ withheld: true, iterations: [{ k: 0 }] });
  expect(report.reference).toBeUndefined();
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Python script' }).click();
  await expect(page.getByRole('alert')).toContainText('give the answer away');
});
