import type { Scene } from '../scene/keys';
import { linkOf } from '../scene/link';

/** Browsers refuse a page that rewrites its address much more often than this. */
const INTERVAL_MS = 120;

let pending: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

export function flushAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  if (pending === undefined) return;
  timer = setTimeout(flushAddress, INTERVAL_MS);
  try {
    history.replaceState(null, '', pending);
    pending = undefined;
  } catch {
    // Safari throws when it has had enough; the timer tries again.
  }
}

/** Keeps the address in step with an edit, without adding to the browser's history. */
export function replaceAddress(scene: Scene): void {
  pending = linkOf(scene);
  if (!timer) flushAddress();
}

/** For a whole new scene, so that the Back button returns to the one before. */
export function pushAddress(scene: Scene): void {
  flushAddress();
  try {
    history.pushState(null, '', linkOf(scene));
  } catch {
    // Safari has had enough for now. The address follows later, without a step for the Back button.
    replaceAddress(scene);
  }
}

/** Calls back with the fragment, now and whenever the user changes it. */
export function watchAddress(open: (fragment: string) => void): void {
  addEventListener('hashchange', ({ newURL }) => {
    pending = undefined;
    const { hash } = new URL(newURL);
    // An edit's late write may have come between the user's change and this event.
    if (location.hash !== hash) history.replaceState(null, '', newURL);
    open(hash);
  });
  open(location.hash);
}
