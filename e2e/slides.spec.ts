import { button, expect, exported, field, open, test, view } from './page';

const texts = (svg) => [...String(svg).matchAll(/>([^<>]+)<\/(?:text|tspan)>/g)].map(([, text]) => text);

/** The frames of a GIF, by the browser's own decoder. */
const decoded = (page, gif) =>
  page.evaluate(async (base64) => {
    const decoder = new ImageDecoder({
      type: 'image/gif',
      data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
    });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const context = new OffscreenCanvas(1280, 720).getContext('2d', { willReadFrequently: true });
    const frames = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      context.clearRect(0, 0, 1280, 720);
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, 1280, 720).data.buffer);
      let [hash, white] = [0, 0];
      for (const pixel of pixels) {
        hash = (Math.imul(hash, 31) + pixel) | 0;
        if (pixel === 0xffffffff) white++;
      }
      frames.push({ hash, white: white / pixels.length, ms: image.duration / 1000, width: image.displayWidth });
      image.close();
    }
    return { frames, loops: repetitionCount === Infinity };
  }, gif.toString('base64'));

/** Collects the SVG of each frame on its way to the canvas, since a GIF's words cannot be read. */
async function slidesOf(page) {
  await page.evaluate(() => {
    window.slides = [];
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
      window.slides.push(decodeURIComponent(image.src));
      drawImage.call(this, image, ...place);
    };
  });
  const gif = await exported(page, 'Animation');
  return { gif, slides: (await page.evaluate(() => window.slides)).map((svg) => texts(svg).join(' ')) };
}

test('the animation moves, rests, loops and is white, and has the page’s captions', async ({ page }) => {
  await open(page, { theme: 'dark', max: 1, k: 1 });
  const { gif, slides } = await slidesOf(page);
  const { frames, loops } = await decoded(page, gif);
  expect(loops).toBe(true);
  expect(frames).toHaveLength(slides.length);
  expect(new Set(frames.map(({ hash }) => hash)).size).toBeGreaterThan(frames.length / 2);
  expect(new Set(frames.map(({ ms }) => ms))).toEqual(new Set([60, 1500, 4000]));
  expect(frames.at(-1).ms).toBe(4000);
  for (const { white, width } of frames) expect([white > 0.85, white < 0.99, width]).toEqual([true, true, 1280]);
  expect(slides[0]).toContain('k = 0');
  expect(slides[0]).toContain('solution');
  const caption = await page.locator('.caption').textContent();
  expect(slides.find((words) => words.includes('k = 1'))).toContain(caption);
});

test('a hidden solution is in no picture', async ({ page }) => {
  await open(page, { hide: 'solution', max: 0, k: 0 });
  expect(texts(await exported(page, 'Figure (SVG)'))).not.toContain('solution');
  const { slides } = await slidesOf(page);
  expect(slides.length).toBeGreaterThan(0);
  expect(slides.join()).not.toContain('solution');
});

test('a long animation says what it leaves out', async ({ page }) => {
  test.slow();
  await open(page, { f: '9.5u+0.01u^3', method: 'relaxation', linearization: 'picard', max: 60, k: 0 });
  const { slides } = await slidesOf(page);
  expect(slides.length).toBeLessThanOrEqual(300);
  expect(slides.at(-1)).toMatch(/k = 60, leaving out \d+ to 59/);
});

test('the page works while an animation is drawn, which can be cancelled', async ({ page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await open(page, { method: 'bisection', k: 0 });
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Animation' }).click();
  const progress = page.getByRole('progressbar', { name: 'Drawing the animation' });
  await expect.poll(() => progress.evaluate(({ value }) => value)).toBeGreaterThan(0);
  await field(page, 'Equation').fill('2u');
  await page.getByRole('region', { name: 'Export in progress' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden();
  await exported(page, 'Scene file');
  expect(downloads).toEqual(['scene.json']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a view’s picture names the curves that the page names in a table', async ({ page }) => {
  await open(page, { view: 'compare', k: 1 });
  const words = texts(await exported(page, 'View (SVG)'));
  const methods = await view(page).locator('tbody button').allTextContents();
  expect(methods.length).toBeGreaterThan(9);
  for (const method of methods) expect(words).toContain(method.replace('(beyond the paper)', '').trim());
  expect((await exported(page, 'View (PNG)')).readUInt32BE(16)).toBeGreaterThan(1920);
});

test('the table comes as a picture of its cells, also from behind a phone’s tab', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { k: 2 });
  const words = texts(await exported(page, 'View (SVG)'));
  const cells = await page.getByRole('table', { name: 'Iterations' }).locator('tbody td').allTextContents();
  expect(cells.length).toBeGreaterThan(8);
  expect(words.slice(-cells.length)).toEqual(cells.map((cell) => cell.replace('<', '&lt;')));
});

test('the Roots page gives both its plots, and says that it has no animation', async ({ page }) => {
  await open(page, { view: 'roots', k: 1 });
  expect(String(await exported(page, 'View (SVG)')).match(/class="main-svg"/g)).toHaveLength(2);
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Animation' }).click();
  await expect(page.getByRole('alert')).toContainText('The Roots page exports its view');
});

test('a hidden view is not exported', async ({ page }) => {
  await open(page, { hide: 'views' });
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'View (PNG)' }).click();
  await expect(page.getByRole('alert')).toContainText('hides its views');
});

test('pictures follow the zoom', async ({ page }) => {
  await open(page, { window: '0.4;0.46;0.6;0.8', view: 'miss', k: 1 });
  expect(texts(await exported(page, 'Figure (SVG)'))).toContain('0.43');
  const whole = texts(await exported(page, 'View (SVG)'));
  await view(page).locator('.plot').press('+');
  await view(page).locator('.plot').press('+');
  expect(texts(await exported(page, 'View (SVG)'))).not.toEqual(whole);
});
