import type { Term } from './types';

export const infiniteTerms: Term[] = [
  {
    name: 'cut',
    forms: ['the cut', 'a cut'],
    label: 'Cut',
    meaning:
      'The point at which the methods stop on their way to an infinite end. What is asked at ∞ is imposed there instead.',
  },
  {
    name: 'cut problem',
    forms: ['cut problem', 'the cut problem'],
    meaning: 'The problem with the cut in place of ∞. It is the one that the methods solve.',
  },
  {
    name: 'problem as posed',
    forms: ['as posed'],
    meaning: 'The problem on its whole infinite interval, with no cut. The dashed curve solves this one.',
  },
  {
    name: 'cut error',
    forms: ['cut error', 'the cut error'],
    meaning:
      'The distance between the exact solutions of the cut problem and of the problem as posed. More steps or more mesh points do not change it.',
  },
  { name: 'tail', meaning: 'The far part of a solution, on its way to an infinite end.' },
];
