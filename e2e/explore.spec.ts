import {
  axe,
  button,
  centreOf,
  expect,
  figure,
  linkTo,
  open,
  plotted,
  results,
  sceneInAddress,
  scrubber,
  test,
  view,
} from './page';

const plotIn = (part) => part.locator('.plot').first();
const tooltip = (page) => page.getByRole('tooltip');
const span = ([low, high]) => high - low;

async function rangesOf(page, part = figure(page)) {
  const { xaxis, yaxis } = (await plotted(page, part)).layout;
  return { x: xaxis.range, y: yaxis.range };
}

const widthOf = async (page, part) => span((await rangesOf(page, part)).x);

async function wheel(page, part, deltaY, withCtrl) {
  await plotIn(part).hover();
  if (withCtrl) await page.keyboard.down('Control');
  await page.mouse.wheel(0, deltaY);
  if (withCtrl) await page.keyboard.up('Control');
}

async function openAtRest(page, scene) {
  await open(page, scene);
  return results(page);
}

const strongTrace = async (page) => (await plotted(page)).data.find(({ line }) => line?.width === 3);

/** Its solution is 1/(1 + x). */
const KNOWN = { f: '2u^3', left: 1, right: 0.5 };

test('the wheel zooms the figure into the link, which opens the same, and a reset undoes it', async ({ page }) => {
  await openAtRest(page, { k: 2 });
  const fitted = await rangesOf(page);
  await wheel(page, figure(page), -100);
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ k: '2', window: expect.any(String) });
  const [x0, x1, y0, y1] = (await sceneInAddress(page)).window.split(';').map(Number);
  expect(span(fitted.x) / (x1 - x0)).toBeCloseTo(1.3, 2);
  await page.reload();
  await expect.poll(() => rangesOf(page)).toEqual({ x: [x0, x1], y: [y0, y1] });
  await button(page, 'Reset zoom').click();
  await expect.poll(() => rangesOf(page)).toEqual(fitted);
  await expect.poll(() => sceneInAddress(page)).not.toHaveProperty('window');
  await expect(scrubber(page)).toHaveValue('2');
});

test('a drag pans, and with Shift it zooms to a box', async ({ page }) => {
  await openAtRest(page, { k: 0 });
  const fitted = await rangesOf(page);
  const { x, y } = await centreOf(plotIn(figure(page)));
  async function drag() {
    await page.mouse.move(x - 100, y - 150);
    await page.mouse.down();
    await page.mouse.move(x, y - 100, { steps: 4 });
    await page.mouse.up();
  }
  await drag();
  await expect.poll(async () => (await rangesOf(page)).x[0]).toBeLessThan(fitted.x[0] - 0.1);
  expect(await widthOf(page)).toBeCloseTo(span(fitted.x), 3);
  await page.keyboard.down('Shift');
  await drag();
  await expect.poll(() => widthOf(page)).toBeLessThan(0.25);
});

test('the keyboard zooms, pans, reads and resets, and leaves the player alone', async ({ page }) => {
  await openAtRest(page, { k: 1 });
  const fitted = await rangesOf(page);
  await plotIn(figure(page)).press('+');
  await expect.poll(() => widthOf(page)).toBeCloseTo(span(fitted.x) / 2, 3);
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(async () => (await rangesOf(page)).x[0]).toBeGreaterThan(0.3);
  await page.keyboard.press('ArrowRight');
  await expect(tooltip(page)).toContainText(/x = 0\.58.*solution/);
  await page.keyboard.press('0');
  await expect.poll(() => rangesOf(page)).toEqual(fitted);
  await expect(scrubber(page)).toHaveValue('1');
  expect((await axe(page).analyze()).violations).toEqual([]);
});

test('the tooltip gives the values of the iterate and the solution', async ({ page }) => {
  const { x, iterations } = await openAtRest(page, { ...KNOWN, method: 'relaxation', N: 5, k: 1 });
  await plotIn(figure(page)).hover();
  await expect(tooltip(page)).toContainText(`x = ${x[2]} `);
  await expect(tooltip(page)).toContainText(`iterate 1: ${Number(iterations[1].u[2].toPrecision(6))}`);
  await expect(tooltip(page)).toContainText('solution: 0.666667');
  await page.mouse.move(0, 0);
  await expect(tooltip(page)).toHaveCount(0);
});

for (const name of [
  'linearization',
  'sensitivity',
  'miss',
  'convergence',
  'compare',
  'equivalence',
  'mesh',
  'branches',
])
  test(`the plot of ${name} zooms and shows values`, async ({ page }) => {
    await openAtRest(page, { f: 'c u^3', view: name, k: 1 });
    await expect(view(page).locator('.js-line').first()).toBeAttached();
    await plotIn(view(page)).hover();
    await expect(tooltip(page)).toContainText(/= [−\d]/);
    const before = await widthOf(page, view(page));
    await wheel(page, view(page), -100, true);
    await expect(view(page).getByRole('button', { name: 'Reset zoom' })).toBeVisible();
    await expect.poll(() => widthOf(page, view(page))).toBeLessThan(0.9 * before);
  });

test('in a page that scrolls, the bare wheel scrolls and Ctrl zooms', async ({ page, baseURL }) => {
  const frame = `<iframe src="${baseURL}${linkTo({ embed: 1, k: 1 })}" width="640" height="480"></iframe>`;
  await page.route('**/course', (route) =>
    route.fulfill({ contentType: 'text/html', body: `${frame}<div style="height: 3000px"></div>` }),
  );
  await page.goto('./course');
  const embedded = page.frameLocator('iframe');
  await expect(embedded.locator('.js-line').first()).toBeAttached();
  await wheel(page, embedded, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(60);
  await expect(embedded.getByRole('button', { name: 'Reset zoom' })).toHaveCount(0);
  await wheel(page, embedded, -60, true);
  await expect(embedded.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('two fingers zoom, and a tap reads', async ({ page }) => {
    await open(page, { k: 1 });
    await expect(figure(page)).toContainText('solution');
    const before = await widthOf(page);
    const { x, y } = await centreOf(plotIn(figure(page)));
    const session = await page.context().newCDPSession(page);
    const fingers = (type, apart) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: apart ? [-apart, apart].map((side, id) => ({ x: x + side, y: y - 50, id })) : [],
      });
    await fingers('touchStart', 30);
    for (const apart of [45, 60, 75, 90]) await fingers('touchMove', apart);
    await fingers('touchEnd');
    await expect.poll(async () => before / (await widthOf(page))).toBeCloseTo(3, 1);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
    await page.touchscreen.tap(x, y);
    await expect(tooltip(page)).toContainText('x = ');
  });
});

test('when the curves merge the page offers the error, whose scale follows the player', async ({ page }) => {
  const { x, iterations } = await openAtRest(page, { ...KNOWN, k: 1 });
  const offer = page.getByRole('button', { name: /Magnify the error/ });
  await expect(offer).toHaveCount(0);
  const height = span((await rangesOf(page)).y);
  await scrubber(page).fill('4');
  await offer.click();
  await expect.poll(() => sceneInAddress(page)).toMatchObject({ plot: 'error' });
  for (const k of [4, 3, 2, 1]) {
    await scrubber(page).fill(String(k));
    await expect.poll(async () => (await strongTrace(page)).name).toBe(String(k));
    const { y } = await strongTrace(page);
    expect(y[50]).toBeCloseTo(iterations[k].u[50] - 1 / (1 + x[50]), 9);
    const shown = span((await rangesOf(page)).y);
    expect(Math.max(...y.map(Math.abs)) / shown).toBeGreaterThan(0.19);
    const [, way, count, unit] =
      /(Magnified|Reduced) ([\d,.]+)( million)?/.exec(await figure(page).textContent()) ?? [];
    const times = way ? Number(count.replaceAll(',', '')) * (unit ? 1e6 : 1) : 1;
    expect((way === 'Reduced' ? 1 / times : times) / (height / shown)).toBeCloseTo(1, 6);
  }
});

test('the error says when it is the mesh’s, and keeps a hidden solution hidden', async ({ page }) => {
  await open(page, { ...KNOWN, method: 'relaxation', plot: 'error', k: 4 });
  await expect(figure(page)).toContainText('The mesh’s error');
  await open(page, { ...KNOWN, plot: 'error', hide: 'solution', k: 2 });
  await expect(figure(page)).toContainText('The solution is hidden');
  expect((await plotted(page)).data).toEqual([]);
});

test('the slope and the phase plane draw u′ = −u²', async ({ page }) => {
  await openAtRest(page, { ...KNOWN, plot: 'slope', k: 50 });
  const solution = async () => (await plotted(page)).data.find(({ name }) => name === 'solution');
  for (const { x, y } of [await strongTrace(page), await solution()])
    x.forEach((at, i) => expect(y[i]).toBeCloseTo(-1 / (1 + at) ** 2, 7));
  await button(page, 'phase plane').click();
  await expect(figure(page)).toContainText('left condition');
  for (const { x, y } of [await strongTrace(page), await solution()])
    x.forEach((u, i) => expect(y[i]).toBeCloseTo(-u * u, 7));
});

test('a link opens at its phase, and a bad window gets a message', async ({ page }) => {
  await open(page, { k: 1, phase: 1, window: '1;0;0;1' });
  await expect(figure(page)).toContainText('Trajectory 1 misses');
  await expect(page.getByRole('alert')).toContainText('Each range must rise');
});

test('undoing a change of view leaves the player where it is', async ({ page }) => {
  await open(page, { k: 0 });
  await scrubber(page).fill('3');
  await page.getByRole('tab', { name: 'Miss' }).click();
  await button(page, 'Undo').click();
  await expect(page.getByRole('tab', { name: 'Table' })).toHaveAttribute('aria-selected', 'true');
  await expect(scrubber(page)).toHaveValue('3');
});
