import {
  axe,
  button,
  expect,
  field,
  figure,
  iterationRows,
  open,
  outcome,
  pane,
  sceneInAddress,
  test,
  unfold,
} from './page';

const bratu = { f: '-c e^u', left: 0, right: 0, k: 1 };

/** On the screen, and with nothing over its middle. */
async function expectInSight(part) {
  await expect(part).toBeInViewport({ ratio: 0.99 });
  const uncovered = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  await expect.poll(() => part.evaluate(uncovered)).toBe(true);
}

/** As a phone does it: the layout keeps its size, and only the visual viewport shrinks. */
const setSeenHeight = (page, height) =>
  page.evaluate((value) => {
    Object.defineProperty(visualViewport, 'height', { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);

for (const [width, height, aboveKeyboard] of [
  [375, 667, 330],
  [667, 375, 190],
]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test('the equation, figure and player come first, and the figure stays in sight', async ({ page }) => {
      await open(page, bratu);
      const problem = page.getByRole('region', { name: 'Problem' });
      for (const part of [problem, field(page, 'Equation'), figure(page), button(page, 'Play')])
        await expectInSight(part);
      await page.getByRole('slider', { name: 'c', exact: true }).tap();
      await expectInSight(figure(page));
      await button(page, 'Projection, Picard').tap();
      await unfold(page, 'Mesh and stopping');
      await field(page, 'Most iterations').fill('9');
      await expectInSight(figure(page));
      await pane(page, 'This step').tap();
      await expectInSight(page.getByRole('heading', { name: 'This step' }));
      await expectInSight(figure(page));
    });

    test('the keys type at the caret, and leave the field its focus', async ({ page }) => {
      await open(page, { f: 'u3' });
      await field(page, 'Equation').tap();
      await field(page, 'Equation').evaluate((box) => box.setSelectionRange(1, 1));
      for (const key of ['′', '^']) await button(page, key).tap();
      await expect(field(page, 'Equation')).toBeFocused();
      await field(page, 'Right condition').fill('u');
      for (const key of ['′', '=', '(', '1', '/', '2', ')'])
        await (/\d/.test(key) ? page.keyboard.type(key) : button(page, key).tap());
      await expect.poll(() => sceneInAddress(page)).toMatchObject({ f: "u'^3", right: "u'=(1/2)" });
    });

    test('the figure, the field and the keys all fit above the keyboard', async ({ page }) => {
      await open(page, bratu);
      await field(page, 'Starting slope').tap();
      await setSeenHeight(page, aboveKeyboard);
      for (const part of [figure(page), field(page, 'Starting slope'), button(page, '^')]) {
        await expectInSight(part);
        const box = await part.boundingBox();
        expect(box.y + box.height).toBeLessThanOrEqual(aboveKeyboard + 1);
      }
      await setSeenHeight(page, height);
      await expect(button(page, 'Play')).toBeVisible();
    });

    test('the current row stays in sight, and no table widens the page', async ({ page }) => {
      await open(page, { method: 'bisection', k: 25 });
      await pane(page, 'Views').tap();
      await expectInSight(iterationRows(page).nth(25));
      await page.getByRole('checkbox', { name: 'All digits' }).check();
      await unfold(page, 'Values at the mesh points');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });

    test('a failure marks its tab, and axe finds nothing in any tab', async ({ page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await open(page, { linearization: 'picard', max: 3, k: 3 });
      await expect(pane(page, 'Outcome')).toHaveText('Outcome !');
      await field(page, 'Equation').tap();
      for (const name of ['Problem', 'This step', 'Views', 'Outcome']) {
        if (name !== 'Problem') await pane(page, name).tap();
        expect((await axe(page).analyze()).violations, name).toEqual([]);
      }
      await expectInSight(outcome(page));
    });
  });
}

test('on its side, a phone gives a lesson the whole height beside the figure', async ({ page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await open(page, { lesson: 'shooting' });
  const lesson = await page.getByRole('region', { name: 'Lesson' }).boundingBox();
  expect(Math.min(lesson.width, 375 - lesson.y)).toBeGreaterThan(290);
  await expectInSight(figure(page));
});
