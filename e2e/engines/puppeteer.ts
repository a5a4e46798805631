import { launch } from 'puppeteer-core';

/** Firefox or Chromium. */
export async function puppeteer(options, viewport) {
  const browser = await launch({ ...options, defaultViewport: viewport, timeout: 90_000 });
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    goto: (url) => page.goto(url, { timeout: 60_000 }),
    evaluate: (script) => page.evaluate(script),
    async drag([start, ...rest]) {
      await mouse.move(start.x, start.y);
      await mouse.down();
      for (const { x, y } of rest) await mouse.move(x, y);
      await mouse.up();
    },
    type: (text) => keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
