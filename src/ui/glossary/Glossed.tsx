import { useCallback, useId, useState, type JSX, type ReactNode, type SyntheticEvent } from 'react';
import type { Piece } from '../../lessons/glossary/find';
import { getState } from '../../store/state';
import { glossaryOf, sourceOf } from './meanings';
import { Popover, type Explanation } from './Popover';

/** These take a click themselves, so nothing within them may. */
export const CONTROLS = 'button, label, a, summary, [role=tab], [role=menuitem], [aria-hidden=true]';

async function explain({ text, term, symbol = text }: Piece, owner: Element): Promise<Explanation | undefined> {
  const glossary = await glossaryOf(sourceOf(getState()));
  if (term) return { owner, title: term.name[0].toUpperCase() + term.name.slice(1), meanings: [glossary.term(term)] };
  const meanings = glossary.symbol(symbol);
  return meanings.length > 0 ? { owner, title: `$${symbol}$`, meanings } : undefined;
}

/** A term or a symbol that explains itself on a click or on focus. */
export function Glossed({ piece, children }: { piece: Piece; children: ReactNode }): JSX.Element {
  const id = useId();
  const [explanation, setExplanation] = useState<Explanation>();
  const [inControl, setInControl] = useState(false);
  const mounted = useCallback((element: HTMLElement | null) => {
    if (element?.closest(CONTROLS)) setInControl(true);
  }, []);
  const close = useCallback(() => setExplanation(undefined), []);
  const open = ({ currentTarget }: SyntheticEvent): void => void explain(piece, currentTarget).then(setExplanation);
  if (inControl) return <>{children}</>;
  return (
    <>
      <span
        ref={mounted}
        className="term"
        tabIndex={0}
        aria-describedby={explanation && id}
        onClick={open}
        onFocus={open}
        onBlur={close}
      >
        {children}
      </span>
      {explanation && <Popover id={id} {...explanation} onClose={close} />}
    </>
  );
}
