import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { onPath } from './onPath.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser in CHROMIUM_PATH, on PATH, or in Playwright's cache. */
export function findBrowser() {
  return [process.env.CHROMIUM_PATH, ...onPath(...NAMES), chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
});
