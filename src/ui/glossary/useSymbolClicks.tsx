import { useCallback, useState, type JSX, type MouseEvent } from 'react';
import { getState } from '../../store/state';
import { CONTROLS } from './Glossed';
import { symbolAt } from './letters';
import { meaningsOf, sourceOf } from './meanings';
import { Popover, type Explanation } from './Popover';

/** Formulas that state the problem, and have none of a method's letters. */
const STATEMENTS = '.statement, .understood';

/** A click handler for a typeset formula, and the popover of the symbol that was clicked. */
export function useSymbolClicks(): { onClick: (event: MouseEvent) => void; popover?: JSX.Element } {
  const [explanation, setExplanation] = useState<Explanation>();
  const close = useCallback(() => setExplanation(undefined), []);
  function onClick({ currentTarget: owner, clientX, clientY }: MouseEvent): void {
    const picked = owner.closest(CONTROLS) ? undefined : symbolAt(owner, clientX, clientY);
    if (!picked) return close();
    const state = getState();
    const inProblem = owner.closest(STATEMENTS) !== null;
    const meanings = meaningsOf(picked.symbol, inProblem ? { reading: state.reading } : sourceOf(state), inProblem);
    setExplanation(
      meanings.length > 0 ? { owner, place: picked.place, title: `$${picked.symbol}$`, meanings } : undefined,
    );
  }
  return { onClick, popover: explanation && <Popover {...explanation} onClose={close} /> };
}
