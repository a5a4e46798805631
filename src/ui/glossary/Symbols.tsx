import type { JSX } from 'react';

/** The symbols of some formulas in TeX, each of which explains itself. */
export const Symbols: (props: { formulas: string[] }) => JSX.Element | null = () => null;
