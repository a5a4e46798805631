import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contentSecurityPolicy } from './contentSecurityPolicy.ts';
import { dropFunctions, dropPlotlyManual, pruneD3, stubModules } from './slimPlotly.ts';
import { woff2Only } from './woff2Only.ts';

const SCRIPT = '<script type="module" src="./main.js"></script>';

/** Builds a page that imports the given files of packages, and returns the text of the whole site. */
async function built(plugin: Plugin, files: Record<string, string>, head = ''): Promise<string> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'site-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  let main = '';
  for (const [name, text] of Object.entries(files)) {
    const path = join(root, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    main += `import('./node_modules/${name}').then(console.log);`;
  }
  writeFileSync(join(root, 'main.js'), main);
  writeFileSync(join(root, 'index.html'), head + SCRIPT);
  await build({ root, configFile: false, logLevel: 'silent', plugins: [plugin], build: { assetsDir: '' } });
  const site = join(root, 'dist');
  return readdirSync(site)
    .map((name) => readFileSync(join(site, name), 'utf8'))
    .join('\n');
}

describe('stubs', () => {
  const stubs = new Map([
    ['plotly.js/hover.js', '"no hovering"'],
    ['plotly.js/drag.js', '"no dragging"'],
  ]);
  const hover = { 'plotly.js/hover.js': 'module.exports = "original"' };

  test('replace their modules', async () => {
    const site = await built(stubModules(stubs), { ...hover, 'plotly.js/drag.js': '' });
    expect(site).toContain('no hovering');
    expect(site).not.toContain('original');
  });

  test('fail the build, by name, if one module has moved', async () => {
    await expect(built(stubModules(stubs), { ...hover, 'plotly.js/dragging.js': '' })).rejects.toThrow(
      'never met plotly.js/drag.js.',
    );
  });
});

describe('unused functions', () => {
  const code = `function helper() { return 'helped'; } function animate() { return helper(); }
    exports.animate = animate; exports.edit = function () { return 'edited'; }; exports.draw = function () { return 'kept'; };`;
  const without = (...names: string[]): Promise<string> =>
    built(dropFunctions(new Map([['plotly.js/api.js', names]])), { 'plotly.js/api.js': code });

  test('go with their helpers, and say so if called', async () => {
    const site = await without('animate', 'edit');
    expect(site).not.toMatch(/helped|edited/);
    expect(site).toContain('This build leaves out animate.');
    expect(site).toContain('kept');
  });

  test('fail the build, by name, if one has moved', async () => {
    await expect(without('edit', 'zoom')).rejects.toThrow('never met zoom in plotly.js/api.js.');
  });
});

describe('plotly’s manual', () => {
  test('is dropped, and nothing else is', async () => {
    const site = await built(dropPlotlyManual(), {
      'plotly.js/src/a.js': `module.exports = { a: 'é→', description: [{ description: 'manual' }, 'manual'], b: 'kept' }`,
      'other/a.js': `module.exports = { description: 'foreign' }`,
    });
    expect(site).not.toContain('manual');
    expect(site).toContain('kept');
    expect(site).toContain('foreign');
  });

  test('fails the build if it is not found', async () => {
    await expect(
      built(dropPlotlyManual(), { 'plotly.js/src/a.js': `module.exports = { help: 'manual' }` }),
    ).rejects.toThrow('no description');
  });
});

describe('d3', () => {
  const pruned = (body: string): Promise<string> =>
    built(pruneD3(), { '@plotly/d3/d3.js': `!function () { var d3 = (module.exports = {}); ${body} }();` });
  const maps = `function d3_geo_area() { return 'atlas'; } d3.geo = { area: d3_geo_area };`;

  test('loses its maps, and keeps the rest', async () => {
    const site = await pruned(`${maps} d3.timer = function () { return 'kept'; };`);
    expect(site).not.toContain('atlas');
    expect(site).toContain('kept');
  });

  test.each([
    ['the rest needs a part that is dropped', `${maps} d3.select = d3_geo_area;`, 'needs d3_geo_area'],
    ['nothing is dropped', 'd3.select = 1;', 'no unused part'],
  ])('fails the build if %s', async (_, body, message) => {
    await expect(pruned(body)).rejects.toThrow(message);
  });
});

describe('KaTeX’s fonts', () => {
  const face = (others: string): string => `@font-face{font-family:K;src:url(k.woff2) format("woff2")${others}}`;
  const woff = ',url(k.woff) format("woff")';

  test('are cut down to WOFF2', async () => {
    const site = await built(woff2Only(), { 'katex/katex.min.css': face(`${woff},url(k.ttf) format("truetype")`) });
    expect(site.match(/k\.(woff2?|ttf)/g)).toEqual(['k.woff2']);
  });

  test.each([
    ['the stylesheet is renamed', 'katex.css', woff, 'never met katex.min.css'],
    ['no format is recognized', 'katex.min.css', ',url(k.otf) format("opentype")', 'does not list its fonts'],
    ['a format is left over', 'katex.min.css', `${woff}, url(k.ttf)`, 'does not list its fonts'],
  ])('fail the build if %s', async (_, name, others, message) => {
    await expect(built(woff2Only(), { [`katex/${name}`]: face(others) })).rejects.toThrow(message);
  });
});

describe('the security policy', () => {
  test('follows the charset', async () => {
    expect(await built(contentSecurityPolicy(), {}, '<meta charset="utf-8" />')).toMatch(
      /<meta charset="utf-8" \/>\s*<meta http-equiv="Content-Security-Policy" content="default-src 'self';/,
    );
  });

  test('fails the build if it has no place', async () => {
    await expect(built(contentSecurityPolicy(), {})).rejects.toThrow('no <meta charset>');
  });
});
