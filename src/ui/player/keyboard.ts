import { redo, undo } from '../../store/editing';
import { goTo, goToEnd, next, previous, togglePlay } from '../../store/player';
import { getState } from '../../store/state';
import { clickBack, clickForward } from '../present/clicker';

const isPresenting = (): boolean => getState().reading.mode === 'present';
const forward = (): void => (isPresenting() ? clickForward() : next());
const back = (): void => (isPresenting() ? clickBack() : previous());

const commands: Record<string, (() => void) | undefined> = {
  ' ': togglePlay,
  ArrowRight: forward,
  ArrowDown: forward,
  PageDown: forward,
  ArrowLeft: back,
  ArrowUp: back,
  PageUp: back,
  Home: () => goTo(0),
  End: goToEnd,
};

const TYPING = 'input:not([type=range], [type=checkbox]), textarea, dialog *';

/** Whether the focused element has a use of its own for a key. On a page of its own, it never gets a clicker's. */
function isTaken(key: string, target: Element): boolean {
  // In a frame, the keys that scroll stay the host page's.
  if (window !== parent && /^(Page|Home|End)/.test(key)) return true;
  if (key.startsWith('Page')) return false;
  if (key === ' ') return target.matches('button, summary, select, a, [type=checkbox]') && target !== clicked;
  const scrolls =
    target.matches('.scroll, .outcome, .formula-box') ||
    document.documentElement.scrollHeight > innerHeight + 1 ||
    window !== parent;
  if (scrolls && (key === 'ArrowUp' || key === 'ArrowDown')) return true;
  return target.matches('select, [type=range], .formula-box');
}

/** A button that got the focus by a click gives Space back to the player. */
let clicked: Element | null = null;

export function listenToKeys(): void {
  addEventListener(
    'pointerup',
    ({ target }) => (clicked = target instanceof Element ? target.closest('button') : null),
  );
  addEventListener('keydown', (event) => {
    const { key, target, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (key === 'Tab') clicked = null;
    if (event.defaultPrevented || altKey || !(target instanceof Element)) return;
    const history = { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
    const undoing = (ctrlKey || metaKey) && !target.matches('dialog *') ? history : undefined;
    const typing = target.matches(TYPING) && !(isPresenting() && key.startsWith('Page'));
    const playing = ctrlKey || metaKey || typing || isTaken(key, target) ? undefined : commands[key];
    const command = undoing ?? playing;
    if (!command) return;
    event.preventDefault();
    command();
  });
}
