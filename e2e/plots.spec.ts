import type { Page } from '@playwright/test';
import type { PlotlyHTMLElement } from 'plotly.js';
import { button, expect, figure, open, results, test } from './page';

/** How many times the current curve is in each place, at a change of the document or in a frame. */
interface Sight {
  at: 'mutation' | 'frame';
  layer: number;
  plotly: number;
}

const layer = (page: Page) => figure(page).locator('.plot-layer');
const frames = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** What is seen during an action and until the layer is gone. The current curve is the one that is 3 pixels wide. */
async function watch(page: Page, action: () => Promise<void>): Promise<Sight[]> {
  const seen = await figure(page).evaluateHandle((element) => {
    const sights: Sight[] = [];
    const count = (selector: string): number =>
      [...element.querySelectorAll(selector)].filter(
        (path) =>
          path.getAttribute('d') && path.getClientRects().length > 0 && getComputedStyle(path).strokeWidth === '3px',
      ).length;
    const look = (at: Sight['at']): void => {
      sights.push({ at, layer: count('.plot-layer path'), plotly: count('.js-plotly-plot .js-line') });
    };
    const everyFrame = (): void => {
      look('frame');
      requestAnimationFrame(everyFrame);
    };
    new MutationObserver(() => look('mutation')).observe(element, { subtree: true, childList: true, attributes: true });
    everyFrame();
    return sights;
  });
  await action();
  await expect(layer(page)).toHaveCount(0);
  await frames(page);
  return seen.jsonValue();
}

function expectNoBlink(sights: Sight[]): void {
  expect(sights).toContainEqual({ at: 'frame', layer: 1, plotly: 0 });
  expect(sights.at(-1)).toMatchObject({ layer: 0, plotly: 1 });
  expect(sights.filter(({ layer, plotly }) => layer + plotly === 0)).toEqual([]);
  expect(sights.filter(({ at, layer, plotly }) => at === 'frame' && layer + plotly > 1)).toEqual([]);
}

/** Opens a scene, and waits for the reference solution, whose arrival redraws the figure. */
async function openAtRest(page: Page, scene: object): Promise<void> {
  await open(page, scene);
  await results(page);
}

async function grabSlope(page: Page): Promise<(rise: number) => Promise<void>> {
  const handle = page.getByRole('slider', { name: 'Initial slope' });
  const { x, y, width, height } = await handle.boundingBox();
  await handle.hover();
  await page.mouse.down();
  return (rise) => page.mouse.move(x + width / 2, y + height / 2 - rise, { steps: 8 });
}

test('the curve does not blink at the start or the end of a phase', async ({ page }) => {
  await openAtRest(page, { method: 'relaxation', k: 0 });
  expectNoBlink(await watch(page, () => button(page, 'Next step').click()));
});

test('the curve does not blink when a phase is cut short by the next', async ({ page }) => {
  await openAtRest(page, { method: 'shooting', k: 1 });
  await button(page, 'Previous step').click();
  const sights = await watch(page, async () => {
    await button(page, 'Next step').evaluate(async (next: HTMLElement) => {
      next.click();
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      next.click();
    });
  });
  expectNoBlink(sights);
});

test('the curve does not blink at the start or the end of a drag', async ({ page }) => {
  await openAtRest(page, { k: 0 });
  const sights = await watch(page, async () => {
    const raise = await grabSlope(page);
    await raise(70);
    await page.mouse.up();
  });
  expectNoBlink(sights);
});

test('plotly does no work during a drag', async ({ page }) => {
  await openAtRest(page, { k: 0 });
  const raise = await grabSlope(page);
  await expect(layer(page)).toHaveCount(1);
  const calls = await figure(page)
    .locator('.js-plotly-plot')
    .evaluateHandle((plot: PlotlyHTMLElement) => {
      const calls = { count: 0 };
      plot.on('plotly_react' as 'plotly_redraw', () => calls.count++);
      return calls;
    });
  await raise(70);
  await frames(page);
  expect(await calls.jsonValue()).toEqual({ count: 0 });
  await page.mouse.up();
  await expect.poll(async () => (await calls.jsonValue()).count).toBeGreaterThan(0);
});

test('an error inside plotly is shown in place of the figure', async ({ page }) => {
  await openAtRest(page, { k: 0 });
  await figure(page)
    .locator('.js-plotly-plot')
    .evaluate((plot: PlotlyHTMLElement) =>
      plot.on('plotly_afterplot', () => {
        throw new Error('broken on purpose');
      }),
    );
  await button(page, 'Next step').click();
  await expect(page.getByText(/This part could not be shown.*broken on purpose/)).toBeVisible();
});
