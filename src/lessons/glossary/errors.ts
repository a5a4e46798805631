import type { Term } from './types';

export const errorTerms: Term[] = [
  {
    name: 'converge',
    forms: ['converge', 'converged', 'converging', 'convergence'],
    meaning:
      'Iterates converge if they settle toward a limit. A run counts as converged once its miss or its step size is within the tolerance.',
  },
  {
    name: 'tolerance',
    meaning: 'How small the miss or the step size must get for the run to stop. It does not bound the error.',
  },
  {
    name: 'step size',
    meaning:
      'The largest change from the curve before to this one, over the points at which the method holds its values. Under damping it is that of the full step.',
  },
  {
    name: 'limit',
    forms: ['the limit', 'its limit', 'own limit', 'one limit', 'a limit', 'no limit', 'that limit', 'clear limit'],
    meaning: 'What the iterates would settle on if the run went on for ever.',
  },
  {
    name: 'limit of work',
    forms: ['limit of work', 'its limit of work'],
    meaning: 'The most arithmetic that the search may do, so that it ends in good time.',
  },
  {
    name: 'error',
    meaning:
      'How far a computed result is from the true one. For a curve, it is the gap at each mesh point, or as one number the largest of those gaps.',
  },
  {
    name: 'iteration error',
    meaning:
      'The largest distance of an iterate from the run’s own limit. While the run converges, more steps shrink it.',
  },
  {
    name: 'mesh error',
    meaning:
      'The error that comes from computing at finitely many points. More steps do not remove it, but more points shrink it.',
  },
  {
    name: 'limit error',
    meaning:
      'The largest distance of the run’s limit from the solution, where the integrator’s own steps or a polynomial’s degree decide it, and not the mesh.',
  },
  {
    name: 'round-off',
    forms: ['round-off', 'rounding error', 'rounding'],
    meaning: 'The small errors that come from a computer keeping only about 16 digits of each number.',
  },
  {
    name: 'noise',
    meaning:
      'An error too small to tell from round-off, or from the error of the solution that it is measured against.',
  },
  {
    name: 'order',
    forms: ['observed order', 'usual order', 'of order', 'with order', 'an order', 'no order', 'steady order'],
    meaning:
      'How fast an error falls. On a mesh, order 2 means that it falls like $h²$; in an iteration, that each error is about a constant times the square of the last.',
  },
  {
    name: 'linear convergence',
    forms: ['linear convergence', 'convergence is linear', 'only linear'],
    meaning: 'Each step multiplies the error by about the same factor, so the right digits grow at a steady pace.',
  },
  {
    name: 'quadratic convergence',
    forms: ['quadratic convergence', 'convergence is quadratic'],
    meaning:
      'Each error is about a constant times the square of the last, so the right digits about double at each step.',
  },
  {
    name: 'superlinear convergence',
    forms: ['superlinear', 'convergence is superlinear'],
    meaning: 'The factor by which a step multiplies the error itself falls toward 0.',
  },
  {
    name: 'dominant eigenvalue',
    meaning:
      'Near the limit, a step multiplies each of certain shapes of error by a factor of its own. This is the factor of largest size, which sets the pace.',
  },
  {
    name: 'logarithmic',
    meaning: 'On a logarithmic axis, equal distances stand for equal factors, such as 1, 0.1, 0.01.',
  },
  {
    name: 'iteration limit',
    forms: ['iteration limit', 'most iterations'],
    meaning: 'The most steps that a run may take.',
  },
  { name: 'stalled', meaning: 'The run has stopped making progress before it met the tolerance.' },
  {
    name: 'diverged',
    forms: ['diverged', 'diverge', 'divergence'],
    meaning: 'The iterates move ever farther away and do not settle.',
  },
  {
    name: 'blow-up',
    forms: ['blow-up', 'blew up', 'blows up'],
    meaning:
      'A curve that is being traced grows beyond all bounds, or turns vertical, before it reaches the other end.',
  },
  { name: 'overflow', meaning: 'A number grows past the largest that a computer holds, about 10³⁰⁸.' },
  { name: 'not applicable', meaning: 'The method needs something that this problem or this start does not give it.' },
];
