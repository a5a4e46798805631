import { Fragment, type JSX } from 'react';
import { piecesOf } from '../../lessons/glossary/find';
import type { Term } from '../../lessons/glossary/types';
import { runsOf } from '../../lessons/prose';
import { Tex } from '../common/Tex';
import { glossed } from '../glossary/Explained';

/** A line may break after a formula, and the next must not start with a full stop. */
const withStopsInMaths = (prose: string): string =>
  prose.replace(/\$([^$]*)\$(?:(\*?)([.,:;?]))?/g, (whole, maths, mark, stop) =>
    stop ? `$${maths}\\text{${stop}}$${mark}` : whole,
  );

const typeset = (prose: string, seen: Set<Term | string>): JSX.Element[] =>
  runsOf(withStopsInMaths(prose)).map(({ text, maths, defined }, i) => {
    const Wrapper = defined ? 'dfn' : Fragment;
    return <Wrapper key={i}>{maths ? <Tex>{text}</Tex> : glossed(piecesOf(text, seen))}</Wrapper>;
  });

/** A lesson's sentences, with their maths typeset and their terms explained. */
export const Prose = ({ children }: { children: string }): JSX.Element => <>{typeset(children, new Set())}</>;

/** The same, where an empty line starts a paragraph. */
export function Paragraphs({ children }: { children: string }): JSX.Element {
  const seen = new Set<Term | string>();
  return (
    <>
      {children.split('\n\n').map((paragraph, i) => (
        <p key={i}>{typeset(paragraph, seen)}</p>
      ))}
    </>
  );
}
