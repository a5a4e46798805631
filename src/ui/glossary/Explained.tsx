import { memo, type JSX } from 'react';
import { piecesOf, type Piece } from '../../lessons/glossary/find';
import { Glossed } from './Glossed';

/** Keyed by what they explain, so that a term keeps the focus while the numbers around it change. */
export const glossed = (pieces: Piece[]): (JSX.Element | string)[] =>
  pieces.map((piece) => {
    const name = piece.term?.name ?? piece.symbol;
    if (!name) return piece.text;
    return (
      <Glossed key={name} piece={piece}>
        {piece.text}
      </Glossed>
    );
  });

/** Plain text, in which each term of the glossary explains itself. */
export const Explained = memo(function Explained({ children }: { children: string }): JSX.Element {
  return <>{glossed(piecesOf(children))}</>;
});
