import katex from 'katex';
import { memo, useLayoutEffect, useRef, type JSX, type MouseEventHandler } from 'react';
import { useSymbolClicks } from '../glossary/useSymbolClicks';

const OPTIONS = { throwOnError: false, strict: false };
const LEAST_PIXELS = 11;

/** Maths within a line of text, whose letters may mean anything. */
export const PlainTex = memo(function PlainTex({
  children,
  onClick,
}: {
  children: string;
  onClick?: MouseEventHandler;
}): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => katex.render(children, element.current as HTMLElement, OPTIONS), [children]);
  return <span ref={element} onClick={onClick} />;
});

/** The same in the app's own letters, which explain themselves. */
export const Tex = memo(function Tex({ children }: { children: string }): JSX.Element {
  const { onClick, popover } = useSymbolClicks();
  return (
    <>
      <PlainTex onClick={onClick}>{children}</PlainTex>
      {popover}
    </>
  );
});

function fitWidth(box: HTMLElement): void {
  const maths = box.firstElementChild as HTMLElement;
  const overflows = (): boolean => box.scrollWidth > box.clientWidth + 3;
  maths.style.removeProperty('--fit');
  const least = LEAST_PIXELS / parseFloat(getComputedStyle(box).fontSize);
  if (overflows()) maths.style.setProperty('--fit', `${Math.max(least, (0.98 * box.clientWidth) / box.scrollWidth)}`);
  if (overflows()) box.tabIndex = 0;
  else box.removeAttribute('tabindex');
}

/** For a panel whose type has changed its size, and which is measured before the next frame. */
export const refitFormulas = (panel: HTMLElement): void =>
  panel.querySelectorAll<HTMLElement>('.formula-box').forEach(fitWidth);

/** Maths on a line of its own. It breaks at operators, then shrinks a little, and only then scrolls. */
export const Formula = memo(function Formula({
  children,
  className = '',
}: {
  children: string;
  className?: string;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = element.current as HTMLElement;
    katex.render(`\\displaystyle ${children}`, box, OPTIONS);
    // The observer runs after layout, so measuring here forces none.
    const observer = new ResizeObserver(() => fitWidth(box));
    observer.observe(box.previousElementSibling as HTMLElement);
    return () => observer.disconnect();
  }, [children]);
  const { onClick, popover } = useSymbolClicks();
  return (
    <div className={`formula ${className}`}>
      <div className="formula-ruler" />
      <div className="formula-box" ref={element} onClick={onClick} />
      {popover}
    </div>
  );
});
