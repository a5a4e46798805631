import type { JSX } from 'react';
import type { Result } from '../../solve/result';
import type { Scale } from '../plot/scale';

/** Lights a mesh point and its two neighbours on the figure. */
export const Stencil: (props: { result: Result; scale: Scale }) => JSX.Element | null = () => null;
