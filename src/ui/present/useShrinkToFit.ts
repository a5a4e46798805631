import { useEffect, type RefObject } from 'react';
import { refitFormulas } from '../common/Tex';

/** Any smaller could not be read from the back row, so the rest scrolls. */
const LEAST = 0.66;
const STEP = 0.04;

function shrink(panel: HTMLElement, share: number): void {
  panel.style.setProperty('--shrink', share.toFixed(2));
  // A formula that was squeezed to the panel's width may no longer need it.
  refitFormulas(panel);
}

/** With a clicker nobody can scroll, so each panel of words in the box shrinks its type until it fits. */
export function useShrinkToFit(box: RefObject<HTMLElement | null>, active: boolean): void {
  useEffect(() => {
    const side = box.current;
    if (!side || !active) return;
    function fit(): void {
      const panels = [...(side?.querySelectorAll<HTMLElement>('.spoken, .step') ?? [])];
      for (const panel of panels) shrink(panel, 1);
      for (const panel of panels)
        for (let share = 1 - STEP; share >= LEAST && panel.scrollHeight > panel.clientHeight + 1; share -= STEP)
          shrink(panel, share);
    }
    let frame = 0;
    function fitSoon(): void {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    }
    const [resized, changed] = [new ResizeObserver(fitSoon), new MutationObserver(fitSoon)];
    resized.observe(side);
    changed.observe(side, { childList: true, subtree: true });
    document.fonts.addEventListener('loadingdone', fitSoon);
    return () => {
      cancelAnimationFrame(frame);
      resized.disconnect();
      changed.disconnect();
      document.fonts.removeEventListener('loadingdone', fitSoon);
    };
  }, [box, active]);
}
