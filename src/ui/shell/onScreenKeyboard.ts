import { useEffect } from 'react';

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

export const isTextBox = (target: unknown): target is TextBox =>
  target instanceof Element && target.matches('main :is(input[type=text], textarea)');

/** A keyboard takes more of the height than this, and a browser's own bars take less. */
const KEYBOARD_SHARE = 0.25;

/**
 * An on-screen keyboard covers the page, and may slide it, without changing its layout. While one is up, this tells the
 * style sheets which part is still seen, and brings the field into it.
 */
export function useOnScreenKeyboard(): void {
  useEffect(() => {
    const viewport = visualViewport;
    if (!viewport) return;
    const root = document.documentElement;
    let whole = { width: innerWidth, height: innerHeight };

    const follow = (): boolean => {
      if (innerWidth !== whole.width || innerHeight > whole.height) whole = { width: innerWidth, height: innerHeight };
      // A pinch shrinks the visual viewport too.
      const covered = 1 - (viewport.height * viewport.scale) / whole.height;
      const up =
        covered > KEYBOARD_SHARE && (root.classList.contains('keyboard-up') || isTextBox(document.activeElement));
      root.classList.toggle('keyboard-up', up);
      root.style.setProperty('--seen', up ? `${viewport.height}px` : '');
      root.style.setProperty('--seen-top', up ? `${viewport.offsetTop}px` : '');
      return up;
    };

    const showField = (): void => {
      const field = document.activeElement;
      if (!follow() || !isTextBox(field)) return;
      const underStage = viewport.offsetTop + parseFloat(getComputedStyle(root).scrollPaddingTop);
      scrollBy(0, field.getBoundingClientRect().top - underStage);
    };

    const listening = new AbortController();
    const { signal } = listening;
    viewport.addEventListener('resize', showField, { signal });
    viewport.addEventListener('scroll', follow, { signal });
    addEventListener('focusin', showField, { signal });
    return () => {
      listening.abort();
      root.classList.remove('keyboard-up');
    };
  }, []);
}
