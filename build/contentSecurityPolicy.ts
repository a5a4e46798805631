import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'self'",
  // plotly and KaTeX write style attributes.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

const CHARSET = /<meta charset[^>]*>/;
const INLINE_SCRIPT = /<script>(.*?)<\/script>/gs;

/** The page's own inline scripts are allowed by their hashes, and no others. A browser hashes them with plain line ends. */
function scriptSources(html: string): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, code]) => `'sha256-${createHash('sha256').update(code.replaceAll('\r\n', '\n')).digest('base64')}'`,
  );
  return ["script-src 'self'", ...hashes].join(' ');
}

/** In the page, not in a header: a worker does not inherit it, and workers alone compile typed functions. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml(html): string {
      if (!CHARSET.test(html)) throw new Error('The page has no <meta charset> for the security policy to follow.');
      return html.replace(
        CHARSET,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${[...POLICY, scriptSources(html)].join('; ')}" />`,
      );
    },
  };
}
