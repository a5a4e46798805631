import { flushAddress } from './address';
import { setState, subscribe } from './state';

/** Caching fetches the whole site, so it waits until the first curve has been drawn. */
const AFTER_FIRST_RUN_MS = 900;

function reload(): void {
  // The scene is in the address, so it survives.
  flushAddress();
  location.reload();
}

/** A new release waits, since this page may still need the files of its own. It takes over only when asked to. */
function offerUpdates(registration: ServiceWorkerRegistration): void {
  const { serviceWorker } = navigator;
  function update(): void {
    // Another tab may have let it take over already.
    if (!registration.waiting) return reload();
    serviceWorker.addEventListener('controllerchange', reload);
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  }
  const offer = (): void => void (registration.waiting && serviceWorker.controller && setState({ update }));
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}

/** Caches the site for use without a network. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const unsubscribe = subscribe(({ work }) => {
    if (work.state === 'running') return;
    unsubscribe();
    // A private window or a host page may forbid it; the app then simply needs the network.
    setTimeout(
      () =>
        navigator.serviceWorker
          .register('./sw.js')
          .then(offerUpdates)
          .catch(() => undefined),
      AFTER_FIRST_RUN_MS,
    );
  });
}
