import { lazy, Suspense, useMemo, type JSX } from 'react';
import { useApp } from '../../store/state';
import { Glossed } from './Glossed';
import { symbolsInTex } from './letters';
import { isOfSystem, scalarGlossary, sourceOf, type Glossary, type Source } from './meanings';

function Row({ tex, glossary }: { tex: string; glossary: Glossary }): JSX.Element | null {
  const all = useMemo(() => symbolsInTex(tex), [tex]);
  const known = all.filter((symbol) => glossary.symbol(symbol).length > 0);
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

const SystemRow = lazy(() =>
  import('./general/meanings').then(({ systemGlossary }) => ({
    default: ({ tex, reading }: Source & { tex: string }) => <Row tex={tex} glossary={systemGlossary(reading)} />,
  })),
);

/** The symbols of some formulas in TeX, each of which explains itself. It is the keyboard's way to them. */
export function Symbols({ formulas }: { formulas: string[] }): JSX.Element {
  const tex = formulas.join(' \\; ');
  const source = sourceOf({
    reading: useApp((state) => state.reading),
    result: useApp((state) => state.result),
    system: useApp((state) => state.system),
  });
  if (!isOfSystem(source)) return <Row tex={tex} glossary={scalarGlossary(source)} />;
  return (
    <Suspense>
      <SystemRow tex={tex} reading={source.reading} />
    </Suspense>
  );
}
