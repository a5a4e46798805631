import type { Lesson } from '../scene/place';
import { beams } from './beams';
import { building } from './building';
import { cures } from './cures';
import { eigenvalues } from './eigenvalues';
import { failing } from './failing';
import { infinite } from './infinite';
import { linearizing } from './linearizing';
import { measuring } from './measuring';
import { projecting } from './projecting';
import { relaxing } from './relaxing';
import { shooting } from './shooting';
import { starting } from './starting';
import { thePaper } from './thePaper';
import { withoutDerivatives } from './withoutDerivatives';

/** In a learner's order. Links name a page by its number, so a lesson gains pages only at its end. */
export const course: Lesson[] = [
  starting,
  shooting,
  linearizing,
  building,
  relaxing,
  projecting,
  measuring,
  withoutDerivatives,
  failing,
  cures,
  beams,
  infinite,
  eigenvalues,
];

/** All that a link can name: the course, and a lecture to give. */
export const lessons: Lesson[] = [...course, thePaper];
