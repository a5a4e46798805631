import type { Term } from './types';

export const cureTerms: Term[] = [
  {
    name: 'multiple shooting',
    meaning:
      'Shoot several short trajectories, each from a start of its own. Then correct all the starts at once, so that the pieces join up and meet the conditions.',
  },
  {
    name: 'segment',
    meaning:
      'One of the short trajectories of multiple shooting. Its gap is where it arrives, less where the next one starts.',
  },
  {
    name: 'amplification',
    meaning:
      'The factor by which a trajectory multiplies the small error in its start that grows fastest. It is the size of the dominant eigenvalue of $Z$, under Newton’s rule.',
  },
  {
    name: 'damping',
    forms: ['damping', 'damped', 'undamped'],
    meaning:
      'Try the full step, and halve it until the residual is smaller than before. A step that is too bold is so taken only in part.',
  },
  {
    name: 'residual’s norm',
    forms: ['residual’s norm', 'misses’ norm'],
    meaning:
      'One number for all that the method’s equations still fail by: the square root of the sum of their squares.',
  },
  {
    name: 'collocation',
    meaning:
      'Take one polynomial for the whole curve. Ask that it meets the conditions, and obeys the equation at a few chosen points.',
  },
  {
    name: 'degree',
    meaning: 'The highest power in a polynomial. Its values at one more point than that determine it.',
  },
  {
    name: 'Chebyshev points',
    forms: ['Chebyshev point'],
    meaning:
      'Points that crowd toward the ends of the interval, like the shadows of evenly spaced ones on a half circle. A polynomial through them stays tame, where one through uniform points may swing wildly.',
  },
  {
    name: 'Galerkin’s method',
    forms: ['Galerkin’s method', 'Galerkin', 'finite elements'],
    meaning:
      'Take a weighted sum of hat functions for the curve. Ask that the equation holds on average, as each hat weighs it.',
  },
  {
    name: 'hat function',
    forms: ['hat function', 'hat'],
    meaning:
      'A function that is 1 at one mesh point, 0 at all the others, and straight in between. Weighted by the values at their points, the hats add up to the polyline through them.',
  },
  {
    name: 'element',
    meaning: 'The stretch between two neighbouring mesh points. Only two hat functions differ from 0 on it.',
  },
  {
    name: 'Gauss points',
    forms: ['Gauss point'],
    meaning:
      'Places in an element at which a weighted sum of values stands for an integral. Three of them are exact for any polynomial up to degree 5.',
  },
];
