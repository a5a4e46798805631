import { lessons } from '../src/lessons/lessons';
import { pack } from '../src/scene/packing';
import {
  button,
  expect,
  exported,
  field,
  figure,
  linkTo,
  open,
  scrubber,
  test,
  traceNames,
  unfold,
  view,
} from './page';

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const savedLecture = async (page) => JSON.parse(await exported(page, 'Lecture file'));
const titlesOf = ({ pages }) => pages.map(({ title }) => title).join('');
const pick = (page, data) =>
  page.getByLabel('Open scene').setInputFiles({
    name: 'lecture.json',
    mimeType: 'application/json',
    buffer: Buffer.from(typeof data === 'string' ? data : JSON.stringify(data)),
  });

const two = {
  format: 2,
  title: 'Two pages',
  pages: [
    { title: 'First', note: 'Aim at $u(1) = 1$.', f: '4u', k: 0, phase: 1 },
    { title: 'Second', f: 'c u^3', 'p.c': 2, view: 'miss', k: 2 },
  ],
};

test('an eight-page lecture is built in the page, survives a reload, and is given with a clicker', async ({ page }) => {
  test.slow();
  await open(page, { k: 0 });
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: 'New lecture' }).click();
  await unfold(page, 'Questions and panels');
  for (const [i, title] of [...'ABCDEFGH'].entries()) {
    if (i > 0) {
      await field(page, 'Equation').fill(`${i + 1}u^3`);
      await expect(page.getByText('The scene has changed')).toBeVisible();
      await expect(button(page, 'Pause')).toBeVisible();
      await scrubber(page).fill('1');
      await button(page, 'Add as a new page').click();
      await expect(field(page, 'Title')).toBeFocused();
    }
    await field(page, 'Title').fill(title);
    await field(page, 'Note').fill(`Note ${title}`);
    await field(page, 'Turn after iterate').fill('1');
  }

  await button(page, 'All pages…').click();
  await field(page, 'Title of the lecture').fill('Eight');
  for (const name of ['Move page 8 up', 'Duplicate page 1', 'Delete page 3', 'Delete page 8'])
    await button(page, name).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await button(page, 'Close').click();
  await expect.poll(() => page.evaluate(() => location.hash)).toContain('page=7');
  await page.reload();
  const lecture = await savedLecture(page);
  expect([lecture.format, lecture.title, titlesOf(lecture)]).toEqual([2, 'Eight', 'AACDEFHG']);
  expect(lecture.pages[2]).toEqual({ f: '3u^3', k: '1', title: 'C', note: 'Note C', until: '1' });

  await button(page, 'Share').click();
  await page.getByLabel('Open in Present').check();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const link = await field(page, 'Link').inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  for (const [i, { title, k }] of lecture.pages.entries()) {
    await expect(page.getByText(`${i + 1} of 8`)).toBeVisible();
    await expect(page.getByText(`Note ${title}`)).toBeVisible();
    await expect(page.locator('.stale')).toHaveCount(0);
    await expect(figure(page)).toContainText(`Trajectory ${k} sets out`);
    await expect(button(page, 'Play')).toBeVisible();
    if (i < 7) for (let click = 0; click < 3 * (2 - k); click++) await page.keyboard.press('PageDown');
  }
  await page.keyboard.press('b');
  await expect.poll(() => traceNames(page)).not.toContain('solution');
  await page.keyboard.press('PageDown');
  await expect(figure(page)).toContainText('misses');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(heading(page, 'H')).toBeVisible();
  await expect.poll(() => traceNames(page)).toContain('solution');
});

test('a change during a talk stays out of the lecture until it is saved', async ({ page }) => {
  await open(page, {});
  await pick(page, two);
  await button(page, 'Continue').click();
  await button(page, 'Present').click();
  await expect(view(page)).toContainText('Shooting is root finding');
  await page.getByRole('slider', { name: 'c', exact: true }).fill('3');
  await page.getByRole('combobox', { name: 'Method' }).selectOption('Relaxation, Picard');
  await page.getByRole('combobox', { name: 'Beside the figure' }).selectOption('This step');
  await expect(page.getByRole('region', { name: 'This step' })).toContainText('Relaxation, Picard');
  await button(page, 'Stop presenting').click();
  await page.reload();
  await expect(field(page, 'Value of c')).toHaveValue('3');
  expect((await savedLecture(page)).pages[1]).toEqual({ ...two.pages[1], 'p.c': '2', k: '2' });
  await button(page, 'Edit the lecture').click();
  await button(page, 'Save to this page').click();
  expect((await savedLecture(page)).pages[1]).toMatchObject({ title: 'Second', 'p.c': '3', method: 'relaxation' });
});

test('a damaged, oversized or newer lecture gets a message, and the open one stays', async ({ page }) => {
  await open(page, {});
  await pick(page, two);
  const text = JSON.stringify(two);
  for (const [act, words] of [
    [() => pick(page, text.slice(0, -9)), 'damaged'],
    [() => pick(page, { ...two, format: 3 }), 'newer version'],
    [() => pick(page, text + ' '.repeat(1e6)), 'limit of 1 MB'],
    [() => page.goto(linkTo({ lecture: pack(lessons[1]).slice(0, -40) })), 'cut short'],
    [() => page.goto(linkTo({ lesson: 'juggling' })), 'no lesson'],
  ]) {
    await act();
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(heading(page, 'First')).toBeVisible();
  }
  expect(titlesOf(await savedLecture(page))).toBe('FirstSecond');
});

test('sixty pages open, and Share says that their link is too long for a QR code', async ({ page }) => {
  await open(page, {});
  await pick(page, { format: 2, title: 'Sixty', pages: lessons.flatMap(({ pages }) => pages).slice(0, 60) });
  await expect(page.getByText('1 of 60')).toBeVisible();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too long for a QR code');
  const link = await field(page, 'Link').inputValue();
  await page.goto('about:blank');
  await page.goto(`${link}&page=60`);
  await expect(page.getByText('60 of 60')).toBeVisible();
});

test('markup and commands in a title or a note stay text', async ({ page }) => {
  const words = String.raw`<img src=x onerror=alert(1)> **bold** \input{x} $\rule{99em}{99em}$ $\href{x}{y}$`;
  await open(page, { title: words, note: `${words} $x^2$` });
  await expect(heading(page, words)).toBeVisible();
  await expect(page.locator('.guide-note')).toContainText(words);
  await expect(page.locator('.guide :is(img, a, b, dfn)')).toHaveCount(0);
  await expect(page.locator('.guide .katex')).toHaveCount(1);
});

test('a copy of a lesson keeps its prediction, which the solver judges on the changed scene', async ({ page }) => {
  await open(page, { lesson: 'shooting', page: 2 });
  await button(page, 'Copy this lesson, and change it').click();
  await field(page, 'Equation').fill('-2u');
  await button(page, 'Save to this page').click();
  await button(page, 'Done').click();
  await expect.poll(() => page.evaluate(() => location.hash)).not.toContain('edit=');
  await page.reload();
  await button(page, 'It stays short of the target').click();
  const question = page.getByRole('group', { name: 'Predict' });
  await expect(question).toContainText('Right.');
  // The lesson's reason was for another answer.
  await expect(question).not.toContainText('too large');
});

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`the lecture on the paper is given with one key, and fits ${width}×${height}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(page, { lesson: 'paper', present: 1 });
    const { pages } = lessons.find(({ name }) => name === 'paper');
    for (const [i, { predict }] of pages.entries()) {
      const counter = page.locator('.page-turner');
      await expect(counter).toHaveText(`${i + 1} of ${pages.length}`);
      await expect(page.getByRole('region', { name: 'Note' })).toBeVisible();
      await expect(page.locator('.stale').or(page.getByText('Working…'))).toHaveCount(0);
      await expect.poll(() => overflowing(page), `page ${i + 1}`).toEqual([]);
      if (predict) {
        await page.keyboard.press('PageDown');
        await expect(page.getByRole('group', { name: 'Predict' })).toContainText('✓');
      }
      while (i < pages.length - 1 && (await counter.innerText()).startsWith(`${i + 1} `))
        await page.keyboard.press('PageDown');
    }
  });
}

const overflowing = (page) =>
  page
    .locator('html, .step, .spoken, .view, .formula-box')
    .evaluateAll((boxes) =>
      boxes
        .filter(
          (box) =>
            box.scrollWidth > box.clientWidth + 3 ||
            (!box.matches('.formula-box') && box.scrollHeight > box.clientHeight + 1),
        )
        .map((box) => box.className),
    );

test('Present fits nine points and fractions, and the rings sit on their dots', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, {
    f: "(32 + 2x^3 - y y')/8",
    a: 1,
    b: 3,
    left: 17,
    right: '43/3',
    method: 'projection',
    N: 9,
    k: 1,
    phase: 2,
    present: 1,
  });
  await expect(page.getByRole('region', { name: 'This step' })).toContainText('mesh error');
  await expect.poll(() => overflowing(page)).toEqual([]);
  const handle = page.locator('.handle').first();
  // The ring is wider than its handle, and would hang from its corner.
  expect(await handle.evaluate((ring) => getComputedStyle(ring).placeContent)).toBe('center');
});

test('an embed states its problem, and shows its title, sliders and view as room allows', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 480 });
  await open(page, { ...two.pages[1], embed: 1 });
  await expect(view(page).locator('.main-svg').first()).toBeInViewport();
  await page.setViewportSize({ width: 480, height: 360 });
  await expect(view(page)).toHaveCount(0);
  for (const part of [
    heading(page, 'Second'),
    page.getByRole('region', { name: 'Problem' }),
    page.getByRole('slider', { name: 'c', exact: true }),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test('a clicker reveals a page’s question before it turns, and a lecture is not closed in silence', async ({
  page,
}) => {
  await open(page, {});
  await pick(page, { ...two, pages: [{ f: '4u', left: 1000.25, right: '1/3', ask: 'slope' }, two.pages[0]] });
  await expect(page.getByRole('region', { name: 'Problem' })).toContainText('u(0)=1000.25,u(1)=0.33333333');
  await expect(button(page, 'Roots')).toHaveCount(0);
  await button(page, 'Present').click();
  await expect(figure(page)).toContainText('misses');
  await page.keyboard.press('PageDown');
  await expect(page.getByText('The answer is')).toBeVisible();
  await button(page, 'Stop presenting').click();
  await button(page, 'Start here').click();
  await expect(page.getByText('The lecture is closed')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(heading(page, 'Two pages')).toBeVisible();
});
