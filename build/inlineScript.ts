import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Writes a script into the end of the page as it is, so that it runs before any module, and even if none loads. */
export function inlineScript(path: string): Plugin {
  return {
    name: 'inline-script',
    transformIndexHtml: () => [{ tag: 'script', children: readFileSync(path, 'utf8'), injectTo: 'body' }],
  };
}
