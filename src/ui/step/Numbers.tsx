import type { JSX } from 'react';
import { Formula } from '../common/Tex';

/** A formula in numbers. A line may break at any operator, but not inside a number with a power of ten. */
export const Numbers = ({ children, className }: { children: string; className?: string }): JSX.Element => (
  <Formula className={className}>{children.replaceAll('\\times10', '{\\times}10')}</Formula>
);
