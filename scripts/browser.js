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

// Each new window would load two pages for its address bar, which costs nearly as much as loading the app.
// This list replaces Playwright's, so it repeats those that keep the browser off the network, and its pictures prompt.
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AimEnabled',
  'PreconnectToSearch',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
];

export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    `--disable-features=${UNUSED_FEATURES.join()}`,
  ],
});
