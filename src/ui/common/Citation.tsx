import type { JSX } from 'react';

/** It follows whatever speaks of “the paper”. */
export const Citation = ({ children = 'The paper:' }: { children?: string }): JSX.Element => (
  <p className="note citation">
    {children} István Faragó and Stefan M. Filipov,{' '}
    <cite>The linearization methods as a basis to derive the relaxation and the shooting methods</cite>.
  </p>
);
