import { readFileSync } from 'node:fs';
import { Marked, type RendererObject, type Tokens } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const QUERY = '?manual';

/** As GitHub would read it, `#f=u^3` names no heading. It is a scene. */
const SCENE = /^#[\w.]+=/;
const PAGE = /^(?:([\w-]+)\.md)?(?:#(.*))?$/;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const sceneLink = (href: string, html: string): string => `<a href="./${escaped(href)}" data-scene>${html}</a>`;

function rendererFor(name: string): RendererObject {
  return {
    html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
    // The app itself is behind the manual.
    image: () => '',
    code: ({ text }) => `<pre><code>${escaped(text)}</code></pre>`,
    codespan: ({ text }) => SCENE.test(text) && sceneLink(text, `<code>${escaped(text)}</code>`),
    link({ href, tokens }) {
      const html = this.parser.parseInline(tokens);
      if (SCENE.test(href)) return sceneLink(href, html);
      if (/^https?:/.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${html}</a>`;
      const [found, page = name, heading = ''] = PAGE.exec(href) ?? [];
      return found ? `<a href="#" data-page="${page}" data-heading="${escaped(heading)}">${html}</a>` : html;
    },
    // A narrow screen stacks the cells of a row, each under the title of its column.
    table({ header, rows }) {
      const inline = ({ tokens }: Tokens.TableCell): string => this.parser.parseInline(tokens);
      const titles = header.map(({ text }) => escaped(text.replaceAll('`', '')));
      const head = header.map((cell) => (cell.text ? `<th>${inline(cell)}</th>` : '<td></td>')).join('');
      const body = rows.map((row) => row.map((cell, c) => `<td data-title="${titles[c]}">${inline(cell)}</td>`));
      return `<table><thead><tr>${head}</tr></thead><tbody>${body.map((cells) => `<tr>${cells.join('')}</tr>`).join('')}</tbody></table>`;
    },
  };
}

/** A page of docs/ as HTML. Its headings rank below the dialog's title, and their ids are GitHub's after "manual-". */
export function htmlOf(name: string, markdown: string): string {
  const marked = new Marked(gfmHeadingId({ prefix: 'manual-' }), {
    renderer: rendererFor(name),
    walkTokens: (token) => void (token.type === 'heading' && (token.depth = Math.min(6, token.depth + 2))),
  });
  return marked.parse(markdown, { async: false });
}

/** Importing `docs/NAME.md?manual` gives its HTML. */
export function manual(): Plugin {
  return {
    name: 'manual',
    enforce: 'pre',
    load(id): string | undefined {
      if (!id.endsWith(`.md${QUERY}`)) return undefined;
      const path = id.slice(0, -QUERY.length);
      this.addWatchFile(path);
      const name = path.slice(path.lastIndexOf('/') + 1, -'.md'.length);
      return `export default ${JSON.stringify(htmlOf(name, readFileSync(path, 'utf8')))};`;
    },
  };
}
