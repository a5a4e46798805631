import type { Term } from './types';

export const methodTerms: Term[] = [
  {
    name: 'iteration',
    forms: ['iteration', 'iterate'],
    meaning:
      'A method improves an approximation by repeating one step, an iteration. The approximations are its iterates, counted from 0.',
  },
  {
    name: 'shooting',
    meaning:
      'Guess the slope that is missing at one end, and trace the curve to the other end. Then correct the guess by how far the curve misses there.',
  },
  {
    name: 'trajectory',
    forms: ['trajectory', 'trajectories', 'shot'],
    meaning:
      'A curve traced from one end with a chosen start. It follows the equation and meets the condition at that end, but may miss the other.',
  },
  {
    name: 'miss',
    forms: ['miss', 'misses'],
    meaning:
      'By how much a trajectory fails the condition at the end where it arrives: what it reaches there, minus what it should reach.',
  },
  {
    name: 'direction of shooting',
    label: 'Direction',
    meaning: 'Forward, trajectories set out from the left end and aim at the right. Backward, they go the other way.',
  },
  {
    name: 'divisor',
    meaning:
      'The number $l$ by which shooting divides the miss to correct its aim. It stands for the rate at which the miss changes with the aim.',
  },
  {
    name: 'sensitivity',
    meaning: 'How far each point of a trajectory moves for each unit of change in the aim. It is called $z$.',
  },
  {
    name: 'linearization',
    forms: ['linearization', 'linearize', 'linearized', 'linearizing'],
    meaning:
      'Replacing a function by a linear one that agrees with it at the current iterate. The simpler problem that results gives the next iterate.',
  },
  {
    name: 'Newton’s rule',
    forms: ['Newton’s rule', 'Newton’s method', 'Newton'],
    meaning:
      'Linearize with the true derivatives at the current iterate, so that the line is the tangent. Near a solution, the right digits usually double at each step.',
  },
  {
    name: 'Picard’s rule',
    forms: ['Picard’s rule', 'Picard'],
    meaning:
      'Linearize without derivatives. For $u″ = f$ the line that replaces $f$ is flat, and for $F(x) = 0$ it has a slope $m$ chosen beforehand.',
  },
  {
    name: 'constant-slope rule',
    forms: ['constant-slope rule', 'constant slope', 'constant-slope'],
    meaning:
      'Take the derivatives once, at iterate 0, and keep them. Every later line is the first tangent, moved to the current iterate.',
  },
  {
    name: 'relaxation',
    meaning:
      'Start from a whole curve, and correct its values at all mesh points at once. Each correction comes from one linear system.',
  },
  {
    name: 'guess',

    meaning: 'What a method starts from. It need not obey the equation or meet the conditions.',
  },
  { name: 'correction', meaning: 'What a step adds to the current approximation to get a better one.' },
  {
    name: 'projection',
    forms: ['projection', 'projecting'],
    meaning:
      'What a trajectory becomes after one step of relaxation: a curve that meets both conditions. The method of that name shoots again the way this curve sets out.',
  },
  {
    name: 'linear shooting',
    meaning:
      'Solve each linearized problem by tracing two curves from one end, and adding to the first the multiple of the second that meets the other condition.',
  },
  {
    name: 'derivative-free method',
    forms: ['derivative-free method', 'derivative-free'],
    meaning:
      'Projection that reads $∂f/∂u$ off the trajectory, and needs no formula for it. It applies only if $f$ depends on $u$ alone.',
  },
  {
    name: 'secant',
    forms: ['secant method', 'secant'],
    meaning:
      'A secant is the line through two points of a graph. The secant method takes the one through the last two misses, and aims at its root.',
  },
  {
    name: 'bisection',
    meaning:
      'Keep two aims whose misses have opposite signs, and try the one halfway between them. It replaces the aim whose miss has the same sign.',
  },
  {
    name: 'bracket',
    meaning: 'Two aims whose misses have opposite signs. If the miss is continuous between them, it has a root there.',
  },
  {
    name: 'evaluation',
    meaning: 'One computation of $f$, or of a derivative of it, at one point. Counting them measures a method’s work.',
  },
  {
    name: 'cobweb',
    meaning:
      'A picture of the steps $x ← φ(x)$: go up or down to the graph of $φ$, across to the diagonal, and repeat.',
  },
  {
    name: 'exact form',
    meaning:
      'An integrator and differences that give the very same equations on the mesh. Two methods that agree in theory then agree to round-off.',
  },
  {
    name: 'the paper',
    meaning:
      'István Faragó and Stefan M. Filipov, “The linearization methods as a basis to derive the relaxation and the shooting methods”. Numbers in brackets are its equations.',
  },
];
