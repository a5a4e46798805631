import { useEffect, useLayoutEffect, useRef, type JSX } from 'react';
import { createPortal } from 'react-dom';
import './glossary.css';

const GAP = 6;
const MARGIN = 8;

/** Below its anchor if there is room, else above, and within the window. */
function place(box: HTMLElement, { left, width, top, bottom }: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const centred = left + (width - box.offsetWidth) / 2;
  const fitsBelow = bottom + GAP + box.offsetHeight + MARGIN <= clientHeight;
  box.style.left = `${Math.max(MARGIN, Math.min(centred, clientWidth - box.offsetWidth - MARGIN))}px`;
  box.style.top = `${fitsBelow ? bottom + GAP : Math.max(MARGIN, top - GAP - box.offsetHeight)}px`;
}

const withItalics = (maths: string): (JSX.Element | string)[] =>
  maths.split(/([a-zα-ω]\u0303?)/i).map((part, i) => (i % 2 ? <i key={i}>{part}</i> : part.replaceAll(' ', '\u00a0')));

const Meaning = ({ children }: { children: string }): JSX.Element => (
  <p>{children.split('$').map((part, i) => (i % 2 ? <span key={i}>{withItalics(part)}</span> : part))}</p>
);

export interface Explanation {
  /** Maths stands between dollar signs, here and in the meanings. */
  title: string;
  meanings: string[];
  /** The element that it explains, and the place within it if that is smaller. */
  owner: Element;
  place?: Range;
}

interface Props extends Explanation {
  id?: string;
  onClose: () => void;
}

/** Any press or focus elsewhere closes it, so there is only ever one. */
export function Popover({ id, title, meanings, owner, place: range, onClose }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const box = element.current as HTMLElement;
    // Older browsers have no top layer, and make do with a fixed box.
    if ('showPopover' in box) box.showPopover();
    let frame = 0;
    const follow = (): void => {
      const anchor = (range ?? owner).getBoundingClientRect();
      if (anchor.width === 0) return onClose();
      place(box, anchor);
      frame = requestAnimationFrame(follow);
    };
    follow();
    return () => cancelAnimationFrame(frame);
  }, [owner, range, onClose]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const elsewhere = ({ target }: Event): void => {
      if (target !== owner) onClose();
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // This Escape must not also close a dialog or end a presentation.
      event.preventDefault();
      event.stopPropagation();
      onClose();
    };
    addEventListener('pointerdown', elsewhere, options);
    addEventListener('focusin', elsewhere, options);
    addEventListener('hashchange', elsewhere, options);
    addEventListener('keydown', escape, options);
    return () => listening.abort();
  }, [owner, onClose]);

  return createPortal(
    <div ref={element} id={id} role="tooltip" popover="manual" className="meaning">
      <div className="meaning-title">
        <Meaning>{meanings.length > 1 ? `${title} has more than one use here` : title}</Meaning>
      </div>
      {meanings.map((meaning) => (
        <Meaning key={meaning}>{meaning}</Meaning>
      ))}
    </div>,
    owner.closest('dialog, main') ?? document.body,
  );
}
