import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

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

export default defineConfig({
  base: './',
  // plotly's source expects Node's `global`.
  define: { global: 'globalThis' },
  plugins: [react(), slimPlotly, woff2Only],
  build: { chunkSizeWarningLimit: 2000 },
  test: { include: ['src/**/*.test.ts', 'tests/**/*.test.ts'], testTimeout: 120_000, silent: 'passed-only' },
});
