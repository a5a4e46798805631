import { axe, expect, open, scrubber, test } from './page';

const meaning = (page) => page.locator('.meaning');
const step = (page) => page.getByRole('region', { name: 'This step' });
const letter = (within, text) => within.locator('.mathnormal').getByText(text, { exact: true }).first();

/** KaTeX's boxes overlap, so Playwright would not click on the letter itself. */
async function clickOn(page, locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

test('a symbol in a formula explains itself on a click', async ({ page }) => {
  await open(page, { k: '1' });
  for (const [symbol, words] of [
    ['l', 'The rate at which'],
    ['E', 'The miss'],
    ['k', 'The number of the iterate'],
  ]) {
    await clickOn(page, letter(step(page), symbol));
    await expect(meaning(page)).toContainText(words);
  }
  await page.keyboard.press('Escape');
  await expect(meaning(page)).toHaveCount(0);
});

test('a parameter called z is not taken for the helper z', async ({ page }) => {
  await open(page, { f: 'z u^3', 'p.z': '2', k: '1' });
  await step(page).getByText('The formulas behind these').click();
  await clickOn(page, letter(step(page).locator('.katex-accent'), 'z'));
  await expect(meaning(page)).toContainText('A solution of z̃″');
  await page.keyboard.press('Escape');
  await clickOn(page, letter(step(page).locator('details .formula', { hasText: 'f=z' }), 'z'));
  await expect(meaning(page)).toHaveText('zA parameter of this problem: a number that you choose.');
});

test('a term opens on focus, leaves the player its keys, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { lesson: 'relaxation', page: '3' });
  const terms = page.getByRole('region', { name: 'Lesson' }).locator('.term');
  await terms.first().waitFor();
  for (const term of await terms.all()) {
    await term.focus();
    await expect(meaning(page)).toBeInViewport({ ratio: 1 });
    await expect(term).toHaveAccessibleDescription(/\.$/);
  }
  expect((await axe(page).analyze()).violations).toEqual([]);
  for (let i = 0; i < 2; i++) await page.keyboard.press('ArrowRight');
  await expect(scrubber(page)).toHaveValue('1');
  await terms.last().blur();
  await expect(meaning(page)).toHaveCount(0);
});
