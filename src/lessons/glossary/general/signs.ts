import type { Entry } from '../types';

/** The methods' letters for a general problem. */
export const systemSigns: Entry[] = [
  {
    name: 'z',
    meaning: 'A list of each unknown with its derivatives below its order, and then the unknown constants.',
  },
  { name: 'F', meaning: 'The list of the rates of all entries of $z$, so that the equations read $z′ = F(x, z)$.' },
  {
    name: 'g',
    meaning: 'The list of the conditions, each as its left side minus its right. A solution makes all of them 0.',
  },
  {
    name: 'A',
    meaning:
      'The matrix $∂F/∂z$, or a stand-in for it. Newton’s rule takes it on the current iterate, the constant-slope rule on iterate 0, and Picard’s puts 0 for the derivatives of the equations’ right sides.',
  },
  {
    name: 's',
    meaning:
      'Shooting’s aim: the list of the free values with which a trajectory sets out. A segment of multiple shooting sets out with all of $z$.',
  },
  {
    name: 'E',
    meaning: 'The list of the misses: by how much a trajectory fails each condition that its start does not settle.',
  },
  {
    name: 'Z',
    meaning:
      'A solution of $Z′ = A Z$. Under Newton’s rule, it is how far the entries of $z$ move for each unit of change in their starting values.',
  },
  {
    name: 'J',
    meaning:
      'The rates at which the method takes the misses to change, with a row for each miss and a column for each free value. Newton’s rule uses the true rates, and the other rules and the secant method use stand-ins.',
  },
  {
    name: 'l',
    meaning:
      'For one second-order equation, the rate at which the miss changes with the aim. Here $J$ takes its place.',
  },
  { name: 'I', meaning: 'The identity matrix: 1 on its diagonal, and 0 elsewhere.' },
  {
    name: 'G',
    meaning: 'A list of how much the curves fail the box scheme over each step of the mesh, and then each condition.',
  },
  {
    name: 'L',
    meaning:
      'The matrix of the linear system for the correction $y$. It says how $G$ is taken to change with the values of $z$ at the mesh points.',
  },
  { name: 'S', meaning: 'The block of $L$ for the mesh point at which a step starts.' },
  { name: 'R', meaning: 'The block of $L$ for the mesh point at which a step ends.' },
  {
    name: 'y',
    meaning: 'The correction: what is added to each entry of $z$ at each mesh point, or at the start of each segment.',
  },
  { name: 'w', meaning: 'A solution of the linearized equations, traced from the left end.' },
  { name: 'c', meaning: 'The multiples of the columns of $Z$ that, added to $w$, meet the linearized conditions.' },
  { name: 'a', meaning: 'The left end of the interval.' },
  { name: 'b', meaning: 'The right end of the interval.' },
  { name: 'i', meaning: 'The number of a mesh point, or of the step that starts there.' },
];

/** Those that mean what they do for one second-order equation. */
export const SHARED_SIGNS = ['k', 'N', 'h', '∂', 'Δs', 't', 'j', 'd', 'ᵀ', 'e'];
