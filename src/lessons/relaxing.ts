import { lesson } from './lesson';
import { showing, usual } from './showing';

const cubic = { f: '8u^3 - 10', left: '0', right: '1', method: 'relaxation', guess: '2.5 + sin(7x)/4', hide: usual };

export const relaxing = lesson({
  name: 'relaxation',
  title: 'Relaxation',
  summary: 'Start from any curve, and correct all of it at once.',
  pages: [
    {
      note: 'Curve 0 is a poor guess: it misses both dots and ignores the equation. Relaxation linearizes $f$ about this curve, and solves the linear problem with the true boundary values. That gives curve 1.',
      ...cubic,
      predict: 'curve-one',
      prompt: 'What will curve 1 satisfy?',
      why: 'The conditions are linear, so one step meets them for good. The equation is only approximated, and the residual in the table says how well. It may rise at first, while the curve is pulled to the dots.',
      assumes: 'The boundary values only',
    },
    {
      note: 'Now $f$ is linear in $u$, and the guess is just as poor. The difference equations are then a linear system in the values themselves, with a *matrix $A$* and *right sides $\\boldsymbol b$*. Its solution is curve 1.',
      ...cubic,
      f: '8u - 10',
      predict: 'curve-one',
      prompt: 'What will curve 1 satisfy this time?',
      why: 'Newton’s linearization of a linear equation is that equation. So it is solved once: a second step would move nothing.',
      assumes: 'Both',
    },
    {
      note: 'Back to a nonlinear $f$. On a mesh, each linear problem is a tridiagonal system $L\\boldsymbol y = -\\mathbf G$ for the correction $\\boldsymbol y$. With five points you can read all of it under “This step”.\n\nTry to check the middle row with a calculator, first for curve 0 and then for curve 1.',
      method: 'relaxation',
      N: '5',
      k: '0',
      hide: showing('player', 'solution', 'step', 'outcome'),
    },
    {
      note: 'With Picard’s rule $q = p = 0$, so $L$ never changes and no derivative is needed. Each step just integrates $f$ twice along the last curve.',
      method: 'relaxation',
      guess: '1.8',
      linearization: 'picard',
      view: 'convergence',
      hide: usual,
      predict: 'more-steps',
      prompt: 'How many steps will it need, compared with Newton’s rule?',
      against: 'linearization=newton',
      why: 'The Convergence view has a *logarithmic* scale, on which equal distances are equal factors. The errors, measured from *the limit* that the curves settle on, soon lie on a straight line. That is linear convergence. Theory can predict its factor, and calls it the *dominant eigenvalue*.',
      assumes: 'More steps',
    },
  ],
});
