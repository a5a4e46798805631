import { lesson } from './lesson';
import { showing, usual } from './showing';

const column = { f: "u'' + P u = 0", conditions: 'u(0) = 0; u(1) = 0', unknown: 'P', modes: '4' };
const oscillator = {
  f: "-u'' + x^2 u = λ u",
  a: '-inf',
  b: 'inf',
  conditions: 'u(-inf) = 0; u(inf) = 0',
  unknown: 'λ',
  modes: '4',
  cut: '4',
  tol: '1e-8',
};
const aiming = { k: '0', phase: '1' };

export const eigenvalues = lesson({
  name: 'eigenvalues',
  title: 'Eigenvalues',
  summary: 'When zero always solves a problem, shooting aims a constant, and finds the values that allow more.',
  pages: [
    {
      note: "Press a thin column from both ends with the load $P$. Its sideways bend $u$ obeys $u'' + Pu = 0$, and is $0$ at both ends.\n\nThe straight column, $u = 0$, is a solution for every load. Only special loads allow another. Each such load is an *eigenvalue*, and its solution is a *mode*.\n\nThe lowest is about $9.87$, and its mode is half a sine wave. At that load the column buckles, as Euler found.",
      ...column,
      'p.P': '9.8696',
      k: '0',
      hide: `${showing('solution')};parameters`,
    },
    {
      note: "Changing the slope at the start is no use here. Twice the slope gives twice the curve, and twice the miss. For the same reason, every multiple of a mode is a mode.\n\nSo we add the condition $u'(0) = 1$, which only sets the size, and aim $P$ instead.\n\nWith $P = 5$ the trajectory ends $0.35$ too high. Drag the ring under the figure. As $P$ passes an eigenvalue, the end flips from one side to the other.",
      ...column,
      'p.P': '5',
      ...aiming,
      hide: showing('solution'),
    },
    {
      note: 'The view is the graph of the miss against $P$. Every eigenvalue is one of its roots: $9.87$, $39.5$, $88.8$, and so on without end.\n\nSo this is root finding again. Step on, and watch Newton’s rule go from $30$ to the second root. Then click elsewhere on the graph. The start decides which eigenvalue is found.',
      ...column,
      'p.P': '30',
      view: 'miss',
      ...aiming,
      hide: usual,
    },
    {
      note: 'Relaxation finds eigenvalues too. It corrects the curve and $P$ together, from a guess at both. This guess crosses the axis twice between the ends, and so does the mode that it finds, at $P = 88.8$.\n\nUnder the figure, each mode has a small picture. Each crosses the axis once more than the one before. Click one to start near it.',
      ...column,
      'p.P': '75',
      method: 'relaxation',
      guess: 'x (1 - 3x) (1 - 3x/2) (1 - x)',
      N: '401',
      k: '0',
      hide: usual,
    },
    {
      note: 'In quantum mechanics, eigenvalues are energies. This is a particle on a spring, whose $u$ must die away on both sides. That can happen only for $\\lambda = 1, 3, 5$ and the other odd numbers.\n\nAt any other energy the tail flies off. With $\\lambda = 2.9$ it goes down, and with $3.1$ it goes up. Drag the ring, and trap the eigenvalue between the two.',
      ...oscillator,
      'p.λ': '2.9',
      view: 'miss',
      ...aiming,
      hide: usual,
    },
    {
      note: "How far does the column bend? The linear equation cannot say. The full one is $u'' + P \\sin u = 0$, where $u$ is now the angle of the column, and $x$ runs along it from the middle to one end.\n\nNear $u = 0$, $\\sin u$ is almost $u$. So new branches leave the zero solution just at the eigenvalues of the linear problem, here $2.47$ and $22.2$. Beyond them, the bend grows with the load. Click a branch to see it.",
      f: "u'' + P sin(u) = 0",
      left: '0',
      right: "u' = 0",
      'p.P': '4',
      'range.P': '0;30',
      slope: '3',
      view: 'branches',
      hide: usual,
    },
  ],
});
