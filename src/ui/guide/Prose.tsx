import { Fragment, memo, type JSX } from 'react';
import { piecesOf } from '../../lessons/glossary/find';
import type { Term } from '../../lessons/glossary/types';
import { runsOf, type Run } from '../../lessons/prose';
import { useApp } from '../../store/state';
import { PlainTex, Tex } from '../common/Tex';
import { glossed } from '../glossary/Explained';
import { isPlainMaths } from './maths';

/** A line may break after a formula, and the next must not start with a full stop. */
function withStopsInMaths(runs: Run[]): Run[] {
  const stopAfter = (i: number): string => (runs[i]?.maths && /^[.,:;?]/.exec(runs[i + 1]?.text ?? '')?.[0]) || '';
  return runs.map((run, i) => ({
    ...run,
    text: stopAfter(i) ? `${run.text}\\text{${stopAfter(i)}}` : run.text.slice(stopAfter(i - 1).length),
  }));
}

/** An author's own letters and words may mean anything, so they explain themselves only with the `glossary`. */
function typeset(prose: string, glossary: boolean, seen: Set<Term | string>): JSX.Element[] {
  const runs = runsOf(prose, glossary).map((run) =>
    run.maths && !isPlainMaths(run.text) ? { ...run, text: `$${run.text}$`, maths: false } : run,
  );
  const Maths = glossary ? Tex : PlainTex;
  return withStopsInMaths(runs).map(({ text, maths, defined }, i) => {
    const Wrapper = defined ? 'dfn' : Fragment;
    return <Wrapper key={i}>{maths ? <Maths>{text}</Maths> : glossary ? glossed(piecesOf(text, seen)) : text}</Wrapper>;
  });
}

/** An author's sentences: plain text, with maths between dollar signs. */
export const Prose = memo(function Prose({ children }: { children: string }): JSX.Element {
  const glossary = useApp(({ reading }) => reading.guide.glossary);
  return <>{typeset(children, glossary, new Set())}</>;
});

/** Words that are not the open page's, so that its glossary does not apply. */
export const PlainProse = ({ children }: { children: string }): JSX.Element => (
  <>{typeset(children, false, new Set())}</>
);

/** The same as `Prose`, where an empty line starts a paragraph. */
export const Paragraphs = memo(function Paragraphs({ children }: { children: string }): JSX.Element {
  const glossary = useApp(({ reading }) => reading.guide.glossary);
  const seen = new Set<Term | string>();
  return (
    <>
      {children.split(/\r?\n\r?\n/).map((paragraph, i) => (
        <p key={i}>{typeset(paragraph, glossary, seen)}</p>
      ))}
    </>
  );
});
