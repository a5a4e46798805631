import { flushAddress } from './address';
import { subscribe } from './state';

/** Caching fetches the whole site, so it waits until the first curve has been drawn. */
const AFTER_FIRST_RUN_MS = 900;

/** Caches the site for use without a network. When a new release takes over, the page reloads into it. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  let controlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    // The scene is in the address, so it survives.
    flushAddress();
    if (controlled) location.reload();
    controlled = true;
  });
  const unsubscribe = subscribe(({ work }) => {
    if (work.state === 'running') return;
    unsubscribe();
    // A private window or a host page may forbid it; the app then simply needs the network.
    setTimeout(() => navigator.serviceWorker.register('./sw.js').catch(() => undefined), AFTER_FIRST_RUN_MS);
  });
}
