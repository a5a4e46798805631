import { Fragment, type JSX } from 'react';
import { piecesOf } from '../../lessons/glossary/find';
import type { Term } from '../../lessons/glossary/types';
import { runsOf } from '../../lessons/prose';
import { Tex } from '../common/Tex';
import { glossed } from '../glossary/Explained';

/** A lesson's text, with its maths typeset and its terms explained. */
export function Prose({ children }: { children: string }): JSX.Element {
  const seen = new Set<Term | string>();
  return (
    <>
      {runsOf(children).map(({ text, maths, defined }, i) => {
        const Wrapper = defined ? 'dfn' : Fragment;
        return <Wrapper key={i}>{maths ? <Tex>{text}</Tex> : glossed(piecesOf(text, seen))}</Wrapper>;
      })}
    </>
  );
}
