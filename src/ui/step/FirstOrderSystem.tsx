import { useState, type JSX } from 'react';
import { Formula } from '../common/Tex';

/** Folded away, and typeset only once it is asked for. */
export function FirstOrderSystem({ rows }: { rows: string[] }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The first-order system that is integrated</summary>
      {open && rows.map((tex) => <Formula key={tex}>{tex}</Formula>)}
    </details>
  );
}
