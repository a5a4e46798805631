import { axe, button, expect, field, figure, open, pane, results, scrubber, test, view } from './page';

const bratu = { f: '-c e^u', left: 0, right: 0, k: 1 };
const views = ['table', 'miss', 'convergence', 'compare', 'equivalence', 'mesh', 'branches', 'roots'];

/** Only a phone has these tabs. */
async function turnTo(page, name) {
  if (await pane(page, name).isVisible()) await pane(page, name).click();
}

/** Each is a scene, and what to do or wait for once it is open. */
const states = [
  ...views.map((name) => [
    { ...bratu, view: name },
    async (page) => {
      await turnTo(page, 'Views');
      await expect(view(page).locator('table, .main-svg').first()).toBeVisible();
    },
  ]),
  [{ method: 'relaxation', N: 9, k: 0, left: "u' = 0", answer: 'x' }],
  [
    { f: '25u', linearization: 'picard', k: 1 },
    async (page) => {
      await turnTo(page, 'Outcome');
      await expect(button(page, 'Use relaxation').or(button(page, 'Use the Newton rule')).first()).toBeVisible();
    },
  ],
  [{ f: '20u^3', left: 1, method: 'multiple-shooting', damping: 'halving', k: 0, phase: 1, view: 'sensitivity' }],
  [{ method: 'collocation', k: 0 }],
  [{ f: '1/2u', method: 'magic' }],
  [{ ...bratu, present: 1 }],
  [{ ...bratu, embed: 1 }],
  [
    { lesson: 'relaxation' },
    (page) =>
      button(page, 'Both')
        .click()
        .then(() => expect(page.getByText('Not quite')).toBeVisible()),
  ],
  [
    { ...bratu, title: 'Homework', note: 'Find $u$.', method: 'relaxation', N: 5, ask: 'next' },
    (page) => button(page, 'A table').click(),
  ],
  [{ lesson: 'paper', page: 15, present: 1 }, (page) => expect(view(page)).toContainText('2 roots')],
  [
    { lesson: 'paper' },
    async (page) => {
      await button(page, 'Copy this lesson, and change it').click();
      await button(page, 'All pages…').click();
    },
  ],
  ...['Examples', 'Lessons', 'Share', 'Export'].map((name) => [
    { k: 1 },
    (page) =>
      button(page, name)
        .click()
        .then(() => expect(page.locator('dialog, [role=menu]')).toBeVisible()),
  ]),
];

async function visit(page, [scene, prepare]) {
  await page.goto('about:blank');
  await open(page, scene);
  await prepare?.(page);
  await expect(page.locator('.stale')).toHaveCount(0);
}

for (const [i, state] of states.entries()) {
  test(`axe finds nothing, light or dark: ${i} ${JSON.stringify(state[0])}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await visit(page, state);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      const { violations } = await axe(page)
        .options({ rules: { 'target-size': { enabled: true } } })
        .analyze();
      const faults = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' ')}`);
      expect(faults, colorScheme).toEqual([]);
    }
  });
}

test('the keyboard alone reaches the menu, the tabs and the method grid', async ({ page }) => {
  const tabTo = async (target) => {
    for (let i = 0; i < 80 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await open(page, { k: 0 });
  await tabTo(button(page, 'Export'));
  for (const key of ['Enter', 'ArrowDown']) await page.keyboard.press(key);
  await expect(page.getByRole('menuitem', { name: 'Table (CSV)' })).toBeFocused();
  await page.keyboard.press('Escape');
  await tabTo(button(page, 'Projection, Picard'));
  await page.keyboard.press('Space');
  await expect(button(page, 'Projection, Picard')).toHaveAttribute('aria-pressed', 'true');
  await tabTo(page.getByRole('slider', { name: 'Initial slope' }));
  await tabTo(page.getByRole('tab', { name: 'Table' }));
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(view(page)).toContainText('root');
});

test('each step is announced in words', async ({ page }) => {
  await open(page, { k: 0 });
  for (const words of [
    'Trajectory 0 sets out with slope 0.',
    'misses the right condition by −0.4333.',
    'The slope changes from 0 to 0.3799.',
  ]) {
    await expect(figure(page).locator('[aria-live=polite]')).toContainText(words);
    await button(page, 'Next step').click();
  }
});

test('at 1366×768 the equation, the figure and the player need no scrolling', async ({ page }) => {
  await open(page, bratu);
  for (const part of [field(page, 'Equation'), figure(page), scrubber(page)])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  async function swipe(page, { x, y }, dy) {
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (let i = 1; i <= 10; i++)
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y + (dy * i) / 10 }] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('nothing scrolls sideways', async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const state of states) {
      await visit(page, state);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), JSON.stringify(state[0])).toBe(375);
    }
  });

  test('the figure and the player come first, and a finger moves the slope’s handle', async ({ page }) => {
    await open(page, { k: 0 });
    for (const part of [figure(page), button(page, 'Play')]) await expect(part).toBeInViewport({ ratio: 1 });
    const { x, y, width, height } = await page.getByRole('slider', { name: 'Initial slope' }).boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    await swipe(page, { x: x + width / 2, y: y + height / 2 }, -60);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    expect((await results(page)).iterations[0].slope).toBeGreaterThan(0.2);
  });

  test('a swipe over the figure scrolls the page, and draws only when asked to', async ({ page }) => {
    await open(page, { method: 'relaxation', k: 0 });
    await button(page, 'Draw the guess').tap();
    await swipe(page, { x: 300, y: 270 }, -40);
    await expect(field(page, 'Guess')).toHaveValue(/^through/);
    const guess = await field(page, 'Guess').inputValue();
    await swipe(page, { x: 100, y: 200 }, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expect(field(page, 'Guess')).toHaveValue(guess);
  });
});
