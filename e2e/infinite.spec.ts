import { expect, exported, figure, iterationRows, open, plotted, sceneInAddress, test, toEnd, view } from './page';

const BLASIUS = { f: "f''' + f f''/2 = 0", a: 0, b: 'inf', conditions: "f(0) = 0; f'(0) = 0; f'(inf) = 1" };
const FADING = { f: "u'' = u", b: 'inf', conditions: 'u(0) = 1; u(inf) = 0', cut: 2, k: 1 };

const handle = (page) => figure(page).getByRole('slider', { name: 'Cut', exact: true });
const cutError = (page) => page.getByRole('table', { name: 'Parts of the error' }).getByRole('cell').last();
const cutOf = async (page) => Number((await sceneInAddress(page)).cut);

test('Newton’s shooting finds Blasius’s constant from the default start', async ({ page }) => {
  await open(page, { ...BLASIUS, cut: 15, N: 1001 });
  await toEnd(page);
  await page.getByRole('checkbox', { name: 'All digits' }).check();
  await expect(iterationRows(page).last()).toContainText('0.332057336');
  await expect(cutError(page)).toHaveText(/^<1e−\d+$/);
});

test('a drag moves the cut in one step under still axes, and the cut error follows', async ({ page }) => {
  await open(page, FADING);
  await expect(cutError(page)).toHaveText('1.4e−1');
  const rightEdge = async () => (await plotted(page)).layout.xaxis.range[1];
  const edge = await rightEdge();
  const dashed = async () => (await plotted(page)).data.find(({ name }) => name === 'solution');
  await expect.poll(async () => (await dashed())?.y.at(-1)).toBeCloseTo(Math.exp(-edge), 3);

  await handle(page).hover();
  const { x, y } = await handle(page).boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 300, y, { steps: 6 });
  await expect.poll(async () => Number(await handle(page).getAttribute('aria-valuenow'))).toBeGreaterThan(edge);
  expect(await rightEdge()).toBe(edge);
  await page.mouse.up();
  await expect.poll(() => cutOf(page)).toBeGreaterThan(edge);
  const cut = await cutOf(page);
  await expect.poll(rightEdge).toBeGreaterThan(cut);
  const [head, , last] = String(await exported(page, 'Table (CSV)')).split('\r\n');
  expect(head).toMatch(/,error,iteration error,mesh error,cut error,cut$/);
  expect(Number(last.split(',').at(-2))).toBeCloseTo(Math.exp(-cut), 9);
  expect(Number(last.split(',').at(-1))).toBe(cut);

  await page.keyboard.press('Control+z');
  await expect.poll(() => cutOf(page)).toBe(2);
  await handle(page).press('Shift+ArrowRight');
  await expect.poll(() => cutOf(page)).toBe(3);
  await expect(cutError(page)).toHaveText('5.0e−2');
});

test('the Mesh view sees the order beneath the cut error, and a lock holds the cut', async ({ page }) => {
  await open(page, { ...FADING, method: 'relaxation', view: 'mesh', lock: 'mesh' });
  await expect(view(page)).toContainText('observed order is 2.00');
  await expect(view(page)).toContainText('The cut error, 0.14, comes on top');
  await expect(handle(page)).toHaveCount(0);
});
