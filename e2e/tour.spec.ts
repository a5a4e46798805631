import { expect, test } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { launchOptions } from '../scripts/browser.js';
import { tools } from '../scripts/tools.js';
import { keys } from '../src/scene/keys';
import { puppeteer } from './engines/puppeteer';
import { visitorOf } from './engines/visitor';
import { webkit } from './engines/webkit';

const SIZE = { width: 1366, height: 768 };
const FIGURE = '[aria-label=Trajectories]';

const engines = {
  Chromium: {
    find: () => true,
    start: () => puppeteer({ ...launchOptions(), args: [...launchOptions().args, '--no-sandbox'] }, SIZE),
  },
  Firefox: {
    find: tools.firefox.find,
    start: () => puppeteer({ browser: 'firefox', executablePath: tools.firefox.find() }, SIZE),
  },
  WebKit: { find: tools.webkit.find, start: () => webkit(SIZE) },
};

const curves = (element) => [...(element?.querySelectorAll('.js-line') ?? [])].map((path) => path.getAttribute('d'));
const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
const windowOf = async (visitor) => (await visitor.key('window'))?.split(';').map(Number);

/** Each leg starts where the one before has ended. */
const legs = {
  async solve({ sees, click, on, type, key, exported }) {
    await sees(FIGURE, curves).not.toEqual([]);
    await click('Equation');
    await on('Equation', (field) => field.select());
    await type('2u^3');
    await expect.poll(() => key('f')).toBe('2u^3');
    // The solution is 1/(1 + x).
    const { iterations, reference } = JSON.parse(await exported('Results (JSON)'));
    expect(iterations.at(-1).slope).toBeCloseTo(-1, 5);
    expect(reference.solutions[0].slope).toBeCloseTo(-1, 8);
  },

  async step({ open, sees, click, on }) {
    await open('f=2u^3&left=1&right=0.5&k=1');
    await sees('Iteration', (slider) => slider.value).toBe('1');
    const before = await on(FIGURE, curves);
    for (let phase = 0; phase < 3; phase++) await click('Next step');
    await sees('Iteration', (slider) => slider.value).toBe('2');
    await sees(FIGURE, curves).not.toEqual(before);
    await open('f=2u^3&left=1&right=0.5&k=99');
    await sees('Outcome').toContain('Converged');
  },

  async drag({ drag, key, sees, on }) {
    const before = await on('Initial slope', (handle) => Number(handle.getAttribute('aria-valuenow')));
    await drag('Initial slope', 0, 40);
    await expect.poll(async () => Number((await key('slope')) ?? before)).toBeLessThan(before);
    await sees(FIGURE, curves).not.toEqual([]);
  },

  async zoom(visitor) {
    const plot = `${FIGURE} .plot`;
    await visitor.on(plot, (element) => element.focus());
    await visitor.type('+');
    await expect.poll(() => windowOf(visitor)).toHaveLength(4);
    const [x0, x1] = await windowOf(visitor);
    expect(x1 - x0).toBeLessThan(1);
    await visitor.drag(plot, -80, 0, { x: 120, y: -120 });
    await expect.poll(async () => (await windowOf(visitor))[0]).toBeGreaterThan(x0);
  },

  async views({ open, sees, run }, photograph) {
    for (const view of keys.view.choices) {
      await open('f=-c e^u&p.c=1&left=0&right=0&k=1&hide=views');
      await sees('View', (element) => !element).toBe(true);
      await open(`f=-c e^u&p.c=1&left=0&right=0&k=1&view=${view}`);
      if (view === 'table') await sees('Iterations').toMatch(/\d\.\d{4}/);
      else await sees('View', curves).not.toEqual([]);
      expect(await run(overflow), view).toBe(0);
      await photograph(view);
    }
  },

  async export({ open, sees, exported }, photograph, keep) {
    await open('f=2u^3&left=1&right=0.5&method=relaxation&max=1&k=1&view=convergence');
    await sees('Iteration', (slider) => slider.max).toBe('1');
    expect(String(await exported('Figure (SVG)'))).toContain('>solution<');
    const [png, gif] = [await exported('View (PNG)'), await exported('Animation')];
    await keep('view.png', png);
    await keep('animation.gif', gif);
    // Blank ones would have a third of these sizes.
    expect([String(png.subarray(1, 4)), png.length > 40_000]).toEqual(['PNG', true]);
    expect([String(gif.subarray(0, 6)), gif.length > 100_000]).toEqual(['GIF89a', true]);
  },

  async theme({ click, run }) {
    const theme = () => run(() => document.documentElement.dataset.theme);
    const other = (await theme()) === 'dark' ? 'light' : 'dark';
    await click(`Switch to the ${other} theme`);
    await expect.poll(theme).toBe(other);
  },

  async help({ click, sees }) {
    await click('Help');
    await sees('Getting started').toContain('Getting started');
    await click('[data-page=typing]');
    await sees('.manual-page').toContain('What can be typed');
  },
};

// One engine at a time.
test.describe.configure({ mode: 'default', timeout: 400_000 });

for (const [name, { find, start }] of Object.entries(engines)) {
  test(`the tour in ${name}`, async ({ baseURL }, info) => {
    test.skip(!process.env.CI && !find(), `${name} was not found.`);
    const driver = await start();
    const visitor = visitorOf(driver);
    const keep = (file, bytes) => writeFile(info.outputPath(file), bytes);
    const shoot = async (title) => keep(`${title}.png`, await driver.screenshot());
    const photograph = (title) => process.env.SCREENSHOTS && shoot(title);
    try {
      await visitor.arrive(`${baseURL}#left=1&right=0.5`);
      for (const [title, leg] of Object.entries(legs)) {
        await test.step(title, () => leg(visitor, photograph, keep));
        await photograph(title);
        expect(await visitor.run(overflow), `the page scrolls sideways after "${title}"`).toBe(0);
        expect(await visitor.run(() => window.errors), title).toEqual([]);
      }
    } catch (error) {
      await shoot('failure').catch(() => undefined);
      throw error;
    } finally {
      await driver.close();
    }
  });
}
