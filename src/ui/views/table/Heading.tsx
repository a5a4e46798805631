import type { JSX } from 'react';
import type { Column } from '../../../export/table';
import { Explained } from '../../glossary/Explained';

export function Heading({ column: { title, tex, words, symbol } }: { column: Column }): JSX.Element {
  const said = words ?? (tex ? '' : title);
  const letters = symbol ?? (tex && title.replace("'", '′'));
  return (
    <>
      <Explained>{said}</Explained>
      {said && letters && ' '}
      {letters && <i>{letters}</i>}
    </>
  );
}
