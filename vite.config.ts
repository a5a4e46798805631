/// <reference types="vitest/config" />
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { contentSecurityPolicy } from './build/contentSecurityPolicy.ts';
import { inlineScript } from './build/inlineScript.ts';
import { localImports } from './build/localImports.ts';
import { manual } from './build/manual.ts';
import { PLOTLY_STUBS, UNUSED_FUNCTIONS } from './build/plotlyStubs.ts';
import { dropFunctions, dropPlotlyManual, pruneD3, stubModules } from './build/slimPlotly.ts';
import { woff2Only } from './build/woff2Only.ts';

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
    clientsClaim: true,
  },
});

const MOCKING = ['src/numerics/specialize.test.ts'];

export default defineConfig({
  base: './',
  // plotly's source expects Node's `global`.
  define: { global: 'globalThis' },
  plugins: [
    react(),
    stubModules(PLOTLY_STUBS),
    dropFunctions(UNUSED_FUNCTIONS),
    dropPlotlyManual(),
    pruneD3(),
    woff2Only(),
    manual(),
    inlineScript('src/trouble.js'),
    contentSecurityPolicy(),
    offline,
  ],
  build: {
    // docs/hosting.md and src/trouble.js name the same browsers.
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'],
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'licenses.md' },
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    silent: 'passed-only',
    // Loading the solver anew for each file would take longer than most files do. Only one that mocks a module needs it.
    projects: [
      {
        extends: true,
        plugins: [localImports()],
        test: { name: 'shared', include: ['{src,build,tests}/**/*.test.ts'], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
});
