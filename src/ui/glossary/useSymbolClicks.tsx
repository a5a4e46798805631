import { useCallback, useState, type JSX, type MouseEvent } from 'react';
import { getState } from '../../store/state';
import { CONTROLS } from './Glossed';
import { symbolAt } from './letters';
import { glossaryOf, sourceOf, type Subject } from './meanings';
import { Popover, type Explanation } from './Popover';

function subjectOf(formula: Element): Subject {
  if (formula.closest('.statement, .understood')) return 'problem';
  return formula.closest('.guide') && /[Fφ]/.test(formula.textContent) ? 'root' : 'any';
}

/** A click handler for a typeset formula, and the popover of the symbol that was clicked. */
export function useSymbolClicks(): { onClick: (event: MouseEvent) => void; popover?: JSX.Element } {
  const [explanation, setExplanation] = useState<Explanation>();
  const close = useCallback(() => setExplanation(undefined), []);
  function onClick({ currentTarget: owner, clientX, clientY }: MouseEvent): void {
    const picked = owner.closest(CONTROLS) ? undefined : symbolAt(owner, clientX, clientY);
    if (!picked) return close();
    const state = getState();
    const subject = subjectOf(owner);
    const source = subject === 'problem' ? { reading: state.reading } : sourceOf(state);
    const { symbol, place } = picked;
    void glossaryOf(source).then((glossary) => {
      const meanings = glossary.symbol(symbol, subject);
      setExplanation(meanings.length > 0 ? { owner, place, title: `$${symbol}$`, meanings } : undefined);
    });
  }
  return { onClick, popover: explanation && <Popover {...explanation} onClose={close} /> };
}
