import type { Term } from './types';

export const eigenvalueTerms: Term[] = [
  {
    name: 'eigenvalue',
    meaning:
      'A value of a constant for which a linear problem has a solution other than 0, though 0 solves it for every value.',
  },
  {
    name: 'mode',
    meaning: 'A solution other than 0 that belongs to an eigenvalue. Every multiple of it is one too.',
  },
  {
    name: 'double eigenvalue',
    meaning: 'An eigenvalue with two modes that are no multiples of each other. Any mixture of them is a mode too.',
  },
  {
    name: 'continuous spectrum',
    meaning:
      'On an infinite interval, a range of values for which solutions go on waving for ever, and never die away. Separate, or discrete, eigenvalues lie outside it.',
  },
  {
    name: 'determinant',
    meaning: 'A number made from a square matrix. It is 0 just when some mixture of the columns cancels to nothing.',
  },
];
