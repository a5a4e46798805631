import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sceneFromLink } from '../src/scene/link.ts';
import { readScene } from '../src/scene/read.ts';
import { htmlOf } from './manual.ts';

const pages = new Map(
  readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => [file.slice(0, -3), htmlOf(file.slice(0, -3), readFileSync(`docs/${file}`, 'utf8'))]),
);

test.each([...pages])('every link of %s.md leads to a page, a heading or a scene', (_, html) => {
  for (const [, page, heading] of html.matchAll(/data-page="(.*?)" data-heading="(.*?)"/g))
    expect(pages.get(page), `${page}.md`).toContain(`id="manual-${heading}${heading && '"'}`);
  for (const [, href] of html.matchAll(/href="\.\/([^"]*)" data-scene/g)) {
    const link = href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect([...readScene(sceneFromLink(link)).messages], link).toEqual([]);
  }
});

test('a scene in code is a link, and markup stays text', () => {
  expect(htmlOf('a', '`#f=u&N=5`')).toContain('<a href="./#f=u&#38;N=5" data-scene><code>');
  expect(htmlOf('a', '`#` `<iframe>` <b>u</b> [x](javascript:x)')).not.toMatch(/<(a|b|iframe)\b/);
});
