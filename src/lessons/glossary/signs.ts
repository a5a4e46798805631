import type { Sign } from './types';

export const signs: Sign[] = [
  { name: 'u', meaning: 'The unknown function. $u′$ is its slope, and $u″$ says how its graph bends.' },
  { name: 'x', meaning: 'The variable that $u$ depends on. It runs from $a$ to $b$.' },
  { name: 'f', meaning: 'The right side of the equation $u″ = f(x, u, u′)$.' },
  {
    name: 'a',
    meaning: 'The left end of the interval. A small $a$ below $u$ marks the value that is asked for there.',
  },
  {
    name: 'b',
    meaning: 'The right end of the interval. A small $b$ below $u$ marks the value that is asked for there.',
  },
  { name: 'k', meaning: 'The number of the iterate, from 0. Set small beside a letter it is a label, never a power.' },
  {
    name: 's',
    meaning:
      'Shooting’s aim: the slope with which a trajectory sets out, or the value if the condition at that end involves the slope. A segment of multiple shooting sets out with both.',
  },
  {
    name: 'E',
    meaning:
      'The miss: what a trajectory reaches at the end where it arrives, minus what the condition there asks for.',
  },
  {
    name: 'l',
    meaning:
      'The rate at which the method takes the miss $E$ to change with the aim $s$. Newton’s rule uses the true rate, and the others a stand-in.',
  },
  {
    name: 'z',
    yields: true,
    meaning:
      'A solution of $z″ = q z + p z′$. With $q$ and $p$ taken on a trajectory, it is how far that trajectory moves for each unit of change in the aim $s$.',
  },
  {
    name: 'q',
    meaning:
      '$∂f/∂u$, the rate at which $f$ changes with $u$. Newton’s rule takes it on the current iterate, the constant-slope rule on iterate 0, and Picard’s uses 0 instead.',
  },
  {
    name: 'p',
    meaning:
      '$∂f/∂u′$, the rate at which $f$ changes with the slope $u′$. Newton’s rule takes it on the current iterate, the constant-slope rule on iterate 0, and Picard’s uses 0 instead.',
  },
  {
    name: '∂',
    meaning: 'Marks a partial derivative: the rate of change with one input, while the others are held still.',
  },
  { name: 'Δs', meaning: 'The difference between the aims $s$ of two nearby trajectories.' },
  { name: 'N', meaning: 'The number of mesh points, with both ends counted.' },
  { name: 'h', meaning: 'The distance between neighbouring mesh points, $(b − a)/(N − 1)$.' },
  {
    name: 'i',
    meaning:
      'The number of a mesh point, from 1 at the left end to $N$ at the right. For collocation it counts the polynomial’s points.',
  },
  {
    name: 'G',
    meaning:
      'A list with an entry for each point: by how much the curve fails its equation there. At an end, that equation comes from the boundary condition.',
  },
  {
    name: 'L',
    meaning:
      'The matrix of the linear system for the correction $y$. Its row $i$ says how entry $i$ of $G$ is taken to change with the curve’s values.',
  },
  {
    name: 'y',
    yields: true,
    meaning: 'The correction: what is added to each of the values that stand for the current curve.',
  },
  { name: 'v', yields: true, meaning: 'The slope $u′$.' },
  {
    name: 'w',
    yields: true,
    meaning: 'A solution of the linearized equation, traced from one end, that meets the condition at that end.',
  },
  { name: 'c', yields: true, meaning: 'The multiple of $z$ that, added to $w$, meets the condition at the other end.' },
  { name: 'j', yields: true, meaning: 'The number of a segment, or of a second mesh point beside $i$.' },
  {
    name: 'd',
    yields: true,
    meaning: 'A gap of multiple shooting: where a segment arrives, less where the next one starts.',
  },
  {
    name: 'Z',
    yields: true,
    meaning: 'The matrix that says how the end of a segment moves with its start, as the rule takes it.',
  },
  { name: 'n', yields: true, meaning: 'The degree of collocation’s polynomial.' },
  { name: 'φ', meaning: 'A hat function: 1 at its own mesh point, 0 at all the others, and straight in between.' },
  { name: 't', yields: true, meaning: 'The share of a step that damping takes: 1, ½, ¼, and so on.' },
  {
    name: 'r',
    yields: true,
    meaning: 'The part of a linear equation $u″ = p u′ + q u + r$ that has no unknown in it.',
  },
  {
    name: 'A',
    yields: true,
    meaning: 'The matrix of the difference equations of a linear problem, with a row for each unknown value.',
  },
  {
    name: '𝐛',
    meaning: 'The right sides of the difference equations: all that is known in them, with what the conditions give.',
  },
  { name: 'ᵀ', meaning: 'Transposed: the list is written as a row, and meant as a column.' },
  { name: 'e', meaning: 'The number 2.71828…, the base of the exponential function.' },
];

/** On the Roots page these come first. */
export const rootSigns: Sign[] = [
  { name: 'F', meaning: 'The function whose root is wanted: a number $x$ with $F(x) = 0$.' },
  { name: 'x', meaning: 'The unknown number. With a small number below it, it is that iterate.' },
  { name: 'm', meaning: 'The slope of the line that replaces $F$. For Picard’s rule you choose it beforehand.' },
  { name: 'φ', meaning: 'One step as a function: $φ(x)$ is the iterate that follows $x$.' },
];
