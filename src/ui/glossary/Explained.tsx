import type { JSX } from 'react';

/** Plain text, in which each term of the glossary explains itself. */
export const Explained = ({ children }: { children: string }): JSX.Element => <>{children}</>;
