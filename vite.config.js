import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const UNUSED_COMPONENTS =
  /^\.\/components\/(annotations3d|images|updatemenus|sliders|rangeslider|rangeselector|errorbars|colorbar|legend)$/;

/** plotly's core registers widgets that a static plot never shows. Its registry skips whatever a component lacks. */
const slimPlotly = {
  name: 'slim-plotly',
  enforce: 'pre',
  resolveId(source, importer) {
    const name = importer?.endsWith('plotly.js/src/core.js') && UNUSED_COMPONENTS.exec(source)?.[1];
    return name ? `\0empty-component:${name}` : undefined;
  },
  load(id) {
    const name = id.split('\0empty-component:')[1];
    return name && `module.exports = { moduleType: 'component', name: '${name}' };`;
  },
};

/** Every browser that runs the app reads WOFF2, so KaTeX's other font formats stay out of the site. */
const woff2Only = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, '') : undefined,
};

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

/** In the page, not in a header: a worker does not inherit it, and workers alone compile typed functions. */
const contentSecurityPolicy = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`,
    ),
};

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Shoot & Relax',
    short_name: 'Shoot & Relax',
    theme_color: '#f7f6f2',
    background_color: '#f7f6f2',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,woff2}'],
    maximumFileSizeToCacheInBytes: 4e6,
    // The app has one page; other addresses under its folder belong to the host.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
    skipWaiting: true,
    clientsClaim: true,
  },
});

export default defineConfig({
  base: './',
  // plotly's source expects Node's `global`.
  define: { global: 'globalThis' },
  plugins: [react(), slimPlotly, woff2Only, contentSecurityPolicy, offline],
  build: { chunkSizeWarningLimit: 2000, license: { fileName: 'licenses.md' } },
  test: { include: ['src/**/*.test.ts', 'tests/**/*.test.ts'], testTimeout: 120_000, silent: 'passed-only' },
});
