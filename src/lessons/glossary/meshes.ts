import type { Term } from './types';

export const meshTerms: Term[] = [
  {
    name: 'mesh',
    forms: ['mesh point', 'mesh', 'meshes'],
    meaning: 'The $N$ evenly spaced points, $h$ apart, at which a curve is computed.',
  },
  {
    name: 'finite difference',
    label: 'Difference',
    forms: ['finite difference', 'differences', 'difference equation'],
    meaning:
      'A stand-in for a derivative, made from the values at neighbouring mesh points. Put into the differential equation, these give the difference equations.',
  },
  {
    name: 'central difference',
    meaning: 'The slope at a mesh point, taken from its two neighbours. Its error falls like $h²$.',
  },
  {
    name: 'one-sided difference',
    forms: ['forward difference', 'backward difference', 'one-sided difference'],
    meaning:
      'The slope at a mesh point, taken from that point and the next (forward) or the one before (backward). Its error falls like $h$.',
  },
  {
    name: 'boundary rule',
    meaning:
      'The difference that stands for $u′$ in a condition at an end. It uses three points, a ghost point, or two points (first order).',
  },
  {
    name: 'ghost point',
    forms: ['ghost point', 'ghost-point'],
    meaning:
      'An extra mesh point just outside the interval. It allows a central difference at the end, and the condition there removes it again.',
  },
  {
    name: 'linear system',
    meaning:
      'Several equations in several unknown numbers, each equation a sum of multiples of the unknowns. A computer solves it directly, by elimination.',
  },
  {
    name: 'matrix',
    meaning: 'The factors of a linear system as a table, with a row for each equation and a column for each unknown.',
  },
  {
    name: 'tridiagonal',
    meaning:
      'A matrix is tridiagonal if it is 0 except on its diagonal and right beside it. Such a system is solved very fast.',
  },
  {
    name: 'singular',
    meaning:
      'A matrix is singular if its system has no solution or infinitely many. A step is singular if it needs such a system, or a division by 0.',
  },
  {
    name: 'residual',
    meaning:
      'How far a curve is from obeying the equation: the largest gap between $u″$ and $f$ at the inner points, with $u″$ taken as the method takes it. For damping, it is all that the method’s equations fail by, which for a shot is its miss.',
  },
  {
    name: 'integrator',
    forms: ['integrator', 'integrate', 'integrated'],
    meaning:
      'To integrate a differential equation is to trace a curve from one end in small steps. The integrator is the formula for one such step.',
  },
  {
    name: 'integrator tolerance',
    meaning: 'How large an error an integrator that chooses its own steps may make in each of them.',
  },
  {
    name: 'first-order system',
    forms: ['first-order system', 'first-order form'],
    meaning:
      'One equation for $u″$ written as two for first derivatives: the rate of the value is the slope, and the rate of the slope is $f$.',
  },
  {
    name: 'Euler’s method',
    forms: ['explicit Euler', 'Euler’s method'],
    meaning:
      'The simplest integrator: over each step, the value and the slope change at the rates that they had at its start. Its error falls like $h$.',
  },
  {
    name: 'semi-implicit Euler',
    meaning:
      'Euler’s method, except that the slope is updated with the new value of $u$. The paper’s tables are made with it.',
  },
  {
    name: 'Heun’s method',
    forms: ['Heun'],
    meaning:
      'An integrator that averages the rates at the start of a step and at its predicted end. Its error falls like $h²$.',
  },
  {
    name: 'explicit midpoint',
    meaning: 'An integrator that uses the rates at the predicted middle of each step. Its error falls like $h²$.',
  },
  {
    name: 'Runge–Kutta',
    forms: ['Runge–Kutta 4', 'Runge–Kutta'],
    meaning: 'An integrator that samples the equation four times in each step. Its error falls like $h⁴$.',
  },
  {
    name: 'Dormand–Prince',
    meaning:
      'An integrator that estimates its error and chooses its own steps. It rejects a step whose error is too large, and tries a shorter one.',
  },
  {
    name: 'unstable',
    meaning:
      'An integrator is unstable when its steps are so long that errors grow from step to step where they should die away.',
  },
  {
    name: 'Richardson extrapolation',
    forms: ['Richardson extrapolation', 'Richardson'],
    meaning: 'Combining the results on two meshes so that the main part of their error cancels.',
  },
  {
    name: 'artefact',
    meaning: 'Something in a computed curve that comes from the way it was computed, and is not in the true solution.',
  },
];
