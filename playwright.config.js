import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

const port = Number(process.env.TEST_PORT ?? 4197);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
  webServer: { command: `node bin/shoot-and-relax.js --port ${port}`, url: `http://127.0.0.1:${port}/` },
});
