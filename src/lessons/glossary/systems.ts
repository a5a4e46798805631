import type { Term } from './types';

export const systemTerms: Term[] = [
  {
    name: 'order of an equation',
    forms: ['third-order', 'fourth-order', 'total order'],
    meaning:
      'The number of times that the unknown is differentiated in its highest derivative. Summed over all unknowns, it is the total order.',
  },
  {
    name: 'unknown constant',
    meaning: 'A number in the problem that is to be found with the curves. Each needs one more condition.',
  },
  {
    name: 'periodic',
    meaning: 'Each unknown, and each of its derivatives below its order, ends with the value that it started with.',
  },
  {
    name: 'free value',
    meaning: 'A number that a trajectory needs for its start, and that no condition gives. Shooting must find it.',
  },
  {
    name: 'Jacobian',
    forms: ['Jacobian matrix', 'Jacobian'],
    meaning: 'A table of partial derivatives, with a row for each output and a column for each input.',
  },
  {
    name: 'box scheme',
    meaning:
      'Keller’s difference equations for a first-order system: over each step of the mesh, a quantity changes by $h$ times its rate at the middle. Its error falls like $h²$.',
  },
  { name: 'block', meaning: 'A small matrix that is a part of a large one.' },
];
