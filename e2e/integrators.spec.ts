import {
  button,
  expect,
  exported,
  field,
  figure,
  open,
  outcome,
  plotted,
  results,
  sceneInAddress,
  test,
  unfold,
  view,
} from './page';

test('going backward, the handle stands at b and follows the pointer, and the miss is at a', async ({ page }) => {
  await open(page, { f: 'u^3' });
  await unfold(page, 'Mesh and stopping');
  await page.getByRole('combobox', { name: 'Direction' }).selectOption('backward');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ format: '2', direction: 'backward' });
  await expect(figure(page)).toContainText('misses the left condition');
  await expect(page.getByRole('region', { name: 'This step' })).toContainText('(a) - {u}_a');

  const handle = await page.getByRole('slider', { name: 'Initial slope' }).boundingBox();
  const frame = await figure(page).boundingBox();
  expect(handle.x).toBeGreaterThan(frame.x + frame.width / 2);
  await page.mouse.move(handle.x + handle.width / 2, handle.y + handle.height / 2);
  await page.mouse.down();
  await page.mouse.move(handle.x, handle.y + 80, { steps: 4 });
  await page.mouse.up();
  // Down and to the left of b is a rising curve.
  await expect.poll(async () => Number(await field(page, 'Starting u′(b)').inputValue())).toBeGreaterThan(0);

  await page.getByRole('combobox', { name: 'Direction' }).selectOption('forward');
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ format: '1' });
});

test('a relaxed curve hands backward shooting its slope at b', async ({ page }) => {
  await open(page, { f: '2', left: 0, right: 1, method: 'relaxation', direction: 'backward', k: 1 });
  await unfold(page, 'Check or restart');
  await button(page, 'Go on from it by shooting').click();
  await expect(outcome(page)).toContainText('Converged in 0 steps');
  expect(Number(await field(page, 'Starting u′(b)').inputValue())).toBeCloseTo(2, 9);
});

test('Dormand–Prince’s steps are marked and counted, and follow its tolerance', async ({ page }) => {
  await open(page, { f: '-40u', left: 1, integrator: 'rk45', rtol: 1e-4, k: 1, view: 'mesh' });
  const told = async () => Number(/took (\d+) steps/.exec(await figure(page).innerText())?.[1]);
  const marked = async () => (await plotted(page)).data.find(({ name }) => name === 'integrator steps')?.x.length;
  await expect.poll(told).toBeGreaterThan(9);
  const coarse = await told();
  await expect.poll(marked).toBe(coarse + 1);
  await expect(view(page)).toContainText('no order in h');
  await unfold(page, 'Mesh and stopping');
  await field(page, 'Integrator tolerance').fill('1e-9');
  await expect.poll(told).toBeGreaterThan(3 * coarse);
});

test('the mesh values on the page and in the files are those of the results', async ({ page }) => {
  await open(page, { f: "θ'' = θ + t", left: 1, right: 2, N: 5, method: 'linear-shooting', k: 1 });
  await unfold(page, 'Values at the mesh points');
  const table = page.getByRole('table', { name: 'Mesh values' });
  await expect(table.getByRole('columnheader')).toHaveText(['i', 't', 'θ', 'θ′', 'w', 'z', 'solution', 'error']);
  const lines = String(await exported(page, 'Mesh values (CSV)'))
    .trim()
    .split('\r\n');
  expect(lines[0]).toBe("i,t,θ,θ',w,z,solution,error");
  const column = (c) => lines.slice(1).map((line) => Number(line.split(',')[c]));
  expect({ θ: column(2), "θ'": column(3) }).toEqual((await results(page)).iterations[1].values);
  const weight = column(3)[0];
  column(2).forEach((value, i) => expect(column(4)[i] + weight * column(5)[i]).toBeCloseTo(value, 12));
  expect(String(await exported(page, 'Mesh values (LaTeX)'))).toContain(`$0.5$ & $${column(2)[2].toFixed(8)}$`);
});

test('the first-order system is folded away, and in the user’s letters', async ({ page }) => {
  await open(page, { f: "y'' = t y' + y", left: 3, slope: 2, k: 0 });
  const step = page.getByRole('region', { name: 'This step' });
  await expect(step).not.toContainText('{y}_2');
  await step.getByText('first-order system').click();
  await expect(step).toContainText(String.raw`{y}_2' = t\,{y}_2+{y}_1,\quad\allowbreak {{y}_2(0) = 2}`);
});
