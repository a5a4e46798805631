import { readdirSync, readFileSync } from 'node:fs';
import { axe, button, expect, field, open, sceneInAddress, test } from './page';

const titles = readdirSync('docs')
  .filter((file) => file.endsWith('.md') && !['architecture.md', 'benchmarks.md'].includes(file))
  .map((file) => /^# (.*)/m.exec(readFileSync(`docs/${file}`, 'utf8'))[1]);

const help = (page) => page.getByRole('dialog', { name: 'Help' });
const article = (page) => help(page).getByRole('article');

async function openHelp(page, scene = {}) {
  await open(page, { f: '2u', k: 0, ...scene });
  await button(page, 'Help').click();
  await expect(article(page)).toHaveAccessibleName('Getting started');
}

test('Help lists every page for users, and links lead to headings without touching the scene', async ({ page }) => {
  await openHelp(page);
  expect((await help(page).getByRole('navigation').getByRole('button').allTextContents()).sort()).toEqual(
    titles.sort(),
  );
  await article(page).getByRole('link', { name: 'a whole problem' }).press('Enter');
  const heading = article(page).getByRole('heading', { name: 'A whole problem' });
  await expect(heading).toBeFocused();
  await expect(heading).toBeInViewport();
  expect((await sceneInAddress(page)).f).toBe('2u');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Help')).toBeFocused();
});

test('an example opens its scene', async ({ page }) => {
  await openHelp(page);
  await article(page).getByRole('link', { name: '#f=-2e^u' }).click();
  await expect(help(page)).toBeHidden();
  await expect(field(page, 'Equation')).toHaveValue('-2e^u');
});

test('a search leads to a section', async ({ page }) => {
  await openHelp(page);
  await page.getByRole('searchbox').fill('<b>nowhere');
  await expect(help(page).getByRole('status')).toContainText('No section');
  await page.getByRole('searchbox').fill('service WORKER');
  await help(page).getByRole('button', { name: '› Offline' }).click();
  await expect(article(page).getByRole('heading', { name: 'Offline' })).toBeInViewport();
});

for (const [theme, width] of [
  ['light', 1366],
  ['dark', 375],
]) {
  test(`every page fits ${width} px, and axe finds nothing in the ${theme} theme`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 700 });
    await openHelp(page, { theme });
    for (const title of titles) {
      if (width < 800) await help(page).getByRole('combobox').selectOption({ label: title });
      else await help(page).getByRole('button', { name: title, exact: true }).click();
      await expect(article(page)).toHaveAccessibleName(title);
      expect(await article(page).evaluate((box) => box.scrollWidth - box.clientWidth), title).toBe(0);
      expect((await axe(page).include('dialog').analyze()).violations, title).toEqual([]);
    }
  });
}

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('Help opens offline', async ({ page, context }) => {
    await open(page, {});
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await context.setOffline(true);
    await page.goto('about:blank');
    await openHelp(page);
  });
});
