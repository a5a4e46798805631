import type { JSX } from 'react';
import { Figure } from '../figure/Figure';

/** The figure, or two side by side. */
export const Figures = (): JSX.Element => <Figure />;
