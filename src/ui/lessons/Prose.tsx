import type { JSX } from 'react';
import { Tex } from '../common/Tex';

/** Text with maths between dollar signs. */
export const Prose = ({ children }: { children: string }): JSX.Element => (
  <>{children.split('$').map((part, i) => (i % 2 ? <Tex key={i}>{part}</Tex> : part))}</>
);
