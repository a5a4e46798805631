import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';

export { expect };

/** A search's worker warms up in its spare time, which changes no result and takes a fifth of a short test. The tour keeps that. */
function holdChores() {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      super.postMessage({ type: 'chores', wanted: false });
    }

    postMessage(message, ...rest) {
      if (message.type !== 'chores') super.postMessage(message, ...rest);
    }
  };
}

/** Leaves a tab as a new one would be, but for the scripts that it has compiled. */
async function clear(page, viewport) {
  const context = page.context();
  for (const event of ['pageerror', 'console', 'download']) page.removeAllListeners(event);
  context.removeAllListeners('request');
  await page.unrouteAll();
  if (page.url().startsWith('http')) await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await Promise.all([
    context.clearPermissions(),
    page.setViewportSize(viewport),
    page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' }),
    ...['Shift', 'Control', 'Alt'].map((key) => page.keyboard.up(key)),
    page.mouse.up(),
    page.mouse.move(0, 0),
  ]);
}

/**
 * Tests take turns in one tab, where the app loads twice as fast. A test that changes what `clear` cannot undo sets
 * `ownWindow`. Every test fails on an uncaught error or a breach of the page's policy.
 */
export const test = base.extend({
  ownWindow: [({ hasTouch, serviceWorkers }, use) => use(hasTouch || serviceWorkers === 'allow'), { option: true }],
  sharedTab: [
    async ({ browser }, use, { project }) => {
      const { baseURL, viewport, serviceWorkers } = project.use;
      const context = await browser.newContext({ baseURL, viewport, serviceWorkers });
      await context.addInitScript(holdChores);
      await use(await context.newPage());
      await context.close();
    },
    { scope: 'worker' },
  ],
  context: ({ context, sharedTab, ownWindow }, use) => use(ownWindow ? context : sharedTab.context()),
  page: async ({ context, sharedTab, ownWindow, viewport }, use) => {
    const page = ownWindow ? await context.newPage() : sharedTab;
    if (ownWindow) await page.addInitScript(holdChores);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
    await use(page);
    if (!ownWindow) await clear(page, viewport);
    expect(errors.filter((message) => !message.includes('on purpose'))).toEqual([]);
  },
});

/** The app has no frames, so axe needs no second tab in which to join their results. */
export const axe = (page) => new AxeBuilder({ page }).setLegacyMode();

/** Plotly may be redrawing a point when its box is asked for. */
export async function centreOf(locator) {
  let box;
  await expect.poll(async () => (box = await locator.boundingBox())).not.toBeNull();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export const linkTo = (scene) =>
  `./#${Object.entries({ format: 1, ...scene })
    .map(([key, value]) => `${encodeURIComponent(key)}=${encodeURIComponent(value)}`)
    .join('&')}`;

export const sceneInAddress = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      location.hash
        .slice(1)
        .split('&')
        .map((pair) => pair.split('=').map(decodeURIComponent)),
    ),
  );

export const outcome = (page) => page.getByRole('status', { name: 'Outcome' });
export const figure = (page) => page.getByRole('figure', { name: 'Trajectories' });
export const view = (page) => page.getByRole('region', { name: 'View' });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const scrubber = (page) => page.getByRole('slider', { name: 'Iteration' });

/** Opens a scene, and waits until it has been run or refused. */
export async function open(page, scene) {
  await page.goto(linkTo(scene));
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await expect(outcome(page)).not.toContainText('Working');
}

export async function exported(page, item) {
  await button(page, 'Export').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  return readFile(await download.path());
}

export const results = async (page) => JSON.parse(await exported(page, 'Results (JSON)'));

/** What plotly has been given to draw. */
export const plotted = (page, within = figure(page)) =>
  within
    .locator('.js-plotly-plot')
    .first()
    .evaluate(({ data, layout }) => ({ data, layout }));

export const traceNames = async (page) => (await plotted(page)).data.map(({ name }) => name);

export const pane = (page, name) => page.getByRole('tab', { name });
export const iterationRows = (page) => page.getByRole('table', { name: 'Iterations' }).locator('tbody tr');

/** Opens one of the folds, such as “Mesh and stopping”, unless it is open. */
export async function unfold(page, title) {
  const fold = page.locator('details.fold', { has: page.locator('summary', { hasText: title }) });
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  await expect(fold.locator('> .fold-body')).toBeVisible();
}

/** Moves the player to the last iterate, where the outcome is told and the table is whole. */
export async function toEnd(page) {
  await expect(outcome(page)).not.toContainText('Working');
  await scrubber(page).fill(await scrubber(page).getAttribute('max'));
}
