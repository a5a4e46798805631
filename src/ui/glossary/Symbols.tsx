import { useMemo, type JSX } from 'react';
import { useApp } from '../../store/state';
import { Glossed } from './Glossed';
import { symbolsInTex } from './letters';
import { meaningsOf, sourceOf } from './meanings';

/** The symbols of some formulas in TeX, each of which explains itself. It is the keyboard's way to them. */
export function Symbols({ formulas }: { formulas: string[] }): JSX.Element | null {
  const tex = formulas.join(' \\; ');
  const all = useMemo(() => symbolsInTex(tex), [tex]);
  const source = sourceOf({ reading: useApp((state) => state.reading), result: useApp((state) => state.result) });
  const known = all.filter((symbol) => meaningsOf(symbol, source).length > 0);
  if (known.length === 0) return null;
  return (
    <p className="symbols note">
      Symbols
      {known.map((symbol) => (
        <Glossed key={symbol} piece={{ text: symbol, symbol }}>
          {symbol}
        </Glossed>
      ))}
    </p>
  );
}
