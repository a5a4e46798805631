import type { Refiner } from '../../methods/catalog';

/** How the setting that refines a limit is spoken of, with its value n. */
export const REFINING = {
  N: {
    what: 'the mesh',
    finer: (n: number) => `a finer mesh of ${n} points`,
    on: 'on',
    error: 'a mesh error',
    errorAt: (n: number) => `the mesh error with ${n} points`,
    more: 'More points bring',
    upTo: (n: number) => `up to ${n} points`,
    limit: 'the finest mesh allowed is too coarse',
  },
  degree: {
    what: 'the degree',
    finer: (n: number) => `degree ${n}`,
    on: 'at',
    error: 'an error',
    errorAt: (n: number) => `the error of degree ${n}`,
    more: 'A higher degree brings',
    upTo: (n: number) => `the degrees tried up to ${n}`,
    limit: 'the highest degree allowed is too low',
  },
} satisfies Record<Refiner, object>;
