import { button, expect, field, figure, open, outcome, results, sceneInAddress, test, unfold } from './page';

const anotherReading = (page) => page.getByRole('note', { name: 'Another reading' });

const HOMEWORK = "Solve y'' = (32 + 2x^3 - y y')/k\nfor 1 ≤ x ≤ 3 with y(1) = 17 and y(3) = 43/3, where k = 8.";

test('a pasted problem moves to its fields, as one undo step', async ({ page }) => {
  await open(page, { f: 'u^3', left: '2', b: '5', at: '2' });
  await field(page, 'Equation').fill(HOMEWORK);
  await expect(field(page, 'Equation')).toHaveValue("y'' = (32 + 2x^3 - y y')/k");
  await expect(field(page, 'Right condition')).toHaveValue('43/3');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ a: '1', b: '3', left: '17', 'p.k': '8' });
  await expect(anotherReading(page)).toHaveCount(0);
  expect((await results(page)).reference.solutions.map(({ at }) => at[0])).toContainEqual(expect.closeTo(12, 7));
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Equation')).toHaveValue('u^3');
  await expect(field(page, 'Left condition')).toHaveValue('2');
});

test('a problem that is typed key by key stays in its field until Enter', async ({ page }) => {
  await open(page, { left: '2' });
  await field(page, 'Equation').clear();
  await field(page, 'Equation').pressSequentially("y''=y, y(0)=15, y(2)=30");
  await expect(field(page, 'Equation')).toHaveValue("y''=y, y(0)=15, y(2)=30");
  await expect(field(page, 'Left condition')).toHaveValue('15');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Equation')).toHaveValue("y''=y");
  expect((await results(page)).scene).toMatchObject({ a: '0', b: '2', right: '30' });
});

test('another reading is offered by a button, and then no more', async ({ page }) => {
  await open(page, { f: "u'' + u = Acos(t)" });
  await expect(outcome(page)).toContainText('Converged');
  await anotherReading(page).getByRole('button', { name: 'A cos' }).click();
  await expect(page.getByRole('slider', { name: 'A', exact: true })).toBeVisible();
  await expect(anotherReading(page)).toHaveCount(0);
});

test('a step size among the words can become the mesh', async ({ page }) => {
  await open(page, { f: "y'' = y, y(0) = 1, y(2) = 0. Use h = 0.25." });
  await button(page, 'Use h = 0.25 for the mesh').click();
  await unfold(page, 'Mesh and stopping');
  await expect(field(page, 'Mesh points N')).toHaveValue('9');
});

test('a spacing that fits no mesh dims the figure, and is undone by itself', async ({ page }) => {
  await open(page, { a: '1', b: '3', k: '0' });
  await button(page, 'Projection, Newton').click();
  await unfold(page, 'Mesh and stopping');
  await field(page, 'or spacing h').selectText();
  await field(page, 'or spacing h').pressSequentially('0.15');
  await expect(page.getByRole('alert')).toContainText('must divide');
  await expect(outcome(page)).toContainText('Waiting');
  await expect(figure(page)).toHaveClass(/stale/);
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ method: 'projection' });
  await field(page, 'or intervals').fill('8');
  await expect(field(page, 'or spacing h')).toHaveValue('0.25');
});

test('a slider goes on from a value that was typed beyond its range', async ({ page }) => {
  await open(page, { f: 'c', 'range.c': '0;5' });
  await field(page, 'Value of c').fill('40');
  await page.getByRole('slider', { name: 'c', exact: true }).press('ArrowLeft');
  await expect(field(page, 'Value of c')).toHaveValue('39.9');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ 'range.c': '0;40' });
});
