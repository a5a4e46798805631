import { createServer } from 'node:http';
import { encode } from 'uqr';
import {
  button,
  expect,
  exported,
  field,
  figure,
  linkTo,
  open,
  outcome,
  plotted,
  results,
  scrubber,
  test,
  traceNames,
  view,
} from './page';

const strongWidth = async (page) => Math.max(...(await plotted(page)).data.map(({ line }) => line?.width ?? 0));

test('presenting: full screen, thick lines, a clicker, and a solution that waits to be revealed', async ({ page }) => {
  await open(page, { k: 0 });
  await results(page);
  const usual = await strongWidth(page);
  await button(page, 'Present').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.getByRole('textbox').or(view(page))).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'This step' })).toBeVisible();
  await expect.poll(() => strongWidth(page)).toBeGreaterThan(1.5 * usual);
  for (let i = 0; i < 3; i++) await page.keyboard.press('PageDown');
  await expect(scrubber(page)).toHaveValue('1');

  const { range } = (await plotted(page)).layout.yaxis;
  await button(page, 'Hide the solution').click();
  await expect.poll(() => traceNames(page)).not.toContain('solution');
  await expect(figure(page)).not.toContainText('solution');
  expect((await plotted(page)).layout.yaxis.range).toEqual(range);
  await page.keyboard.press('b');
  await expect.poll(() => traceNames(page)).toContain('solution');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Equation')).toBeVisible();
  await expect(scrubber(page)).toHaveValue('1');
});

test('the theme follows the system, the user’s choice, and the link', async ({ page }) => {
  const expectPaper = (colour) => expect.poll(async () => (await plotted(page)).layout.paper_bgcolor).toBe(colour);
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, {});
  await expectPaper('#171c24');
  await button(page, 'Switch to the light theme').click();
  await page.reload();
  await expectPaper('#ffffff');
  await open(page, { theme: 'dark' });
  await expectPaper('#171c24');
});

test('sharing copies the link at this step, with its QR code', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, { f: "u + u'", linearization: 'picard', k: 0 });
  await scrubber(page).fill('3');
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const code = page.getByRole('img', { name: 'QR code' });
  expect((await code.boundingBox()).width).toBeGreaterThan(500);
  const squares = (await code.locator('path').getAttribute('d')).match(/M\d+ \d+/g);
  expect(squares).toEqual(
    encode(link, { border: 4 }).data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}` : []))),
  );
  await page.goto('about:blank');
  await page.goto(link);
  await expect(scrubber(page)).toHaveValue('3');
  await expect(field(page, 'Equation')).toHaveValue("u + u'");
});

test('a link can hide and lock panels for an exercise', async ({ page }) => {
  await open(page, { view: 'compare' });
  await button(page, 'Share').click();
  for (const name of ['Solution', 'Mesh', 'This step'])
    await page.getByRole('group', { name: 'Hide' }).getByLabel(name).check();
  for (const name of ['Problem', 'Method']) await page.getByRole('group', { name: 'Lock' }).getByLabel(name).check();
  await page.goto(await field(page, 'Link').inputValue());
  await page.reload();
  await expect(field(page, 'Equation')).toBeDisabled();
  await expect(field(page, 'Starting slope')).toBeEnabled();
  await expect(
    page
      .getByText('Mesh and stopping')
      .or(page.getByRole('region', { name: 'This step' }))
      .or(page.getByRole('slider', { name: 'boundary' })),
  ).toHaveCount(0);
  await view(page).getByRole('row', { name: 'Secant' }).click();
  await expect(page.getByText('This link locks')).toBeVisible();
  expect((await results(page)).scene.method).toBe('shooting');
  expect(await traceNames(page)).not.toContain('solution');
});

test('the snippet embeds at 480×360, and leaves the host page its keys and its scrolling', async ({ page }) => {
  await open(page, { k: 0 });
  await button(page, 'Share').click();
  const snippet = (await field(page, 'Iframe snippet').inputValue())
    .replace('"480"', '"360"')
    .replace('"640"', '"480"');
  const host = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(`<!doctype html>${snippet}<div style="height:4000px"></div>`),
  );
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  await page.goto(`http://127.0.0.1:${host.address().port}/`);
  const frame = page.frameLocator('iframe');
  await expect(figure(frame)).toContainText('Trajectory 0');
  host.close().closeAllConnections();
  await expect(frame.getByRole('textbox')).toHaveCount(0);
  await expect(button(frame, 'Play')).toBeInViewport({ ratio: 1 });
  expect(await frame.locator('html').evaluate((html) => [html.scrollWidth, html.scrollHeight])).toEqual([480, 360]);

  const expectScroll = async (act) => {
    await page.evaluate(() => scrollTo(0, 0));
    await act();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
  };
  await expectScroll(() => page.keyboard.press('Space'));
  await expectScroll(() => page.mouse.move(250, 120).then(() => page.mouse.wheel(0, 200)));
  await button(frame, 'Next step').click();
  await expectScroll(() => page.keyboard.press('PageDown'));
  await expect(figure(frame)).toContainText('misses');
});

test('an embedded figure says when its run fails or its link cannot be read', async ({ page }) => {
  await open(page, { embed: 1, f: '10 sinh(10u)', slope: 1 });
  await expect(outcome(page)).toBeInViewport({ ratio: 1 });
  await expect(outcome(page)).toContainText('Blew up');
  await page.goto(linkTo({ embed: 1, f: 'sinn(u)' }));
  await expect(page.getByRole('alert')).toContainText('Did you mean sin?');
});

test('a solution that was hidden in Present can be revealed on the page', async ({ page }) => {
  await open(page, { k: 0, present: 1 });
  await page.keyboard.press('b');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Equation')).toBeVisible();
  await button(page, 'Reveal the solution').click();
  await expect.poll(() => traceNames(page)).toContain('solution');
});

test('Share and the scene file give this very picture, and copying needs no HTTPS', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, { k: 0 });
  for (let i = 0; i < 5; i++) await button(page, 'Next step').click();
  expect(JSON.parse(await exported(page, 'Scene file'))).toMatchObject({ k: '1', phase: '2' });
  await page.evaluate(() => {
    window.board = navigator.clipboard;
    Object.defineProperty(navigator, 'clipboard', { value: undefined });
  });
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => window.board.readText())).toMatch(/k=1&phase=2$/);
});
