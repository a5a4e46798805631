import type { Term } from './types';

export const problemTerms: Term[] = [
  {
    name: 'differential equation',
    meaning:
      'An equation that ties an unknown function to its derivatives. Here it is $u″ = f(x, u, u′)$, which says how the graph bends at each point.',
  },
  {
    name: 'boundary value problem',
    meaning:
      'A differential equation with one condition at each end of an interval. Its solution is a curve that obeys the equation and meets both conditions.',
  },
  {
    name: 'boundary condition',
    forms: ['boundary condition', 'boundary value', 'left condition', 'right condition', 'both conditions'],
    meaning:
      'What the solution must do at one end of the interval: have a given value, a given slope, or a given combination of the two.',
  },
  {
    name: 'initial value problem',
    forms: ['initial value problem', 'initial value solution'],
    meaning:
      'A differential equation with both the value and the slope given at one end. Its solution can be traced from there in small steps.',
  },
  {
    name: 'linear',
    forms: ['linear problem', 'linear equation', 'linear', 'nonlinear', 'linear function'],
    meaning:
      'An equation is linear if it has the form $u″ = p u′ + q u + r$, where $p$, $q$ and $r$ depend on $x$ at most. Any other is nonlinear.',
  },
  {
    name: 'homogeneous',
    meaning:
      'The homogeneous form of a linear problem leaves out every term that has no unknown in it. Any multiple of one of its solutions is another.',
  },
  { name: 'parameter', meaning: 'A letter in the problem that stands for a number of your choice.' },
  {
    name: 'partial derivative',
    meaning: 'The rate at which a function changes with one of its inputs, while the others are held still.',
  },
  { name: 'root', meaning: 'A number at which a function is 0.' },
  { name: 'multiple root', meaning: 'A root at which the function’s derivative is 0 too.' },
  {
    name: 'resonance',
    meaning:
      'A linear problem is at resonance when its homogeneous form has a solution other than 0. It then has no solution, or infinitely many.',
  },
  { name: 'continuum', meaning: 'A whole family of solutions, each passing smoothly into the next.' },
  {
    name: 'branch',
    forms: ['branch', 'branches'],
    meaning: 'The path that one solution follows as a parameter changes.',
  },
  { name: 'fold', meaning: 'A value of a parameter at which two solutions meet. Just past it, neither exists.' },
  {
    name: 'branch point',
    forms: ['branch point', 'branch off'],
    meaning: 'A value of a parameter at which one branch of solutions meets another, which goes on past it.',
  },
  { name: 'layer', meaning: 'A thin part of the interval in which the solution changes very fast.' },
  { name: 'pole', meaning: 'A place at which a function becomes infinite, as $1/u$ does at $u = 0$.' },
  {
    name: 'singular end',
    forms: ['singular at the end'],
    meaning: 'An end of the interval at which the equation has no finite value, as when it divides by 0 there.',
  },
  { name: 'domain', meaning: 'The inputs for which a function has a real value.' },
  {
    name: 'stiff',
    meaning:
      'An equation is stiff if some of its solutions die away so fast that an explicit integrator needs tiny steps, even where the curve is smooth.',
  },
  { name: 'phase plane', meaning: 'A plot of the slope $u′$ against the value $u$. Each curve becomes a path in it.' },
  {
    name: 'search',
    forms: ['the search'],
    meaning:
      'A separate, far more accurate solver looks for the problem’s solutions from many starts. The errors on the page are measured against what it finds.',
  },
];
