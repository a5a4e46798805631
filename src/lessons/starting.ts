import { lesson } from './lesson';
import { showing, usual } from './showing';

const ball = { f: '-10', left: '0', right: '1' };
const pendulum = { f: '-5 sin(u)', left: '0', right: '1.5', slope: '5' };

/** The dots stay where they are. No method has a name yet, here or on the later pages. */
const figureAlone = `${showing()};problem;method`;

export const starting = lesson({
  name: 'start',
  title: 'Start here',
  summary: 'What a boundary value problem is, and how to solve one by aiming.',
  pages: [
    {
      note: "Throw a ball straight up. Gravity bends the graph of its *height $u$* against *time $x$*, so that $u'' = -10$. That is a *differential equation*. Every throw obeys it, and each has its own graph, a *trajectory*. This one has the number 0.\n\nWe want the one through both dots: height $0$ at the start, and height $1$ a second later. These two demands are the *boundary conditions*. With the equation, they make a *boundary value problem*.\n\nClick any underlined word, or any letter in a formula, to see what it means.",
      ...ball,
      slope: '6',
      k: '0',
      hide: `${figureAlone};start`,
    },
    {
      note: 'How hard must you throw? If we choose the *slope $s$* at the left dot, we have an *initial value problem*, and that is easy. A computer can *integrate* it: trace the trajectory in small steps, along a row of points called the *mesh*.\n\nThis throw is too weak. Its height at the right end, minus the height of the dot, is its *miss $E$*.',
      ...ball,
      slope: '3',
      k: '0',
      hide: figureAlone,
      predict: 'aim',
      prompt: 'Drag the blue ring on the figure until the trajectory hits the right dot.',
      within: '0.05',
      why: 'Calculus agrees: integrating twice gives $u = sx - 5x^2$, so $u(1) = 1$ needs $s = 6$. The dashed curve is that exact solution.',
      reveal: 'solution',
    },
    {
      note: "The equations here differ only in their *right side $f$*: each has the form $u'' = f(x, u, u')$. This one is a pendulum, with $u$ as its angle. It is *nonlinear*: the graph of $f$ against $u$ is not a straight line.\n\nNo formula from a calculus course solves it. But you can still aim.",
      ...pendulum,
      k: '0',
      hide: figureAlone,
      predict: 'aim',
      prompt: 'Drag the blue ring until the trajectory hits the right dot.',
      within: '0.03',
      why: 'Aim, look at the miss, and aim again: that is *shooting*. You have solved the problem without any formula for its solution.',
      reveal: 'solution',
    },
    {
      note: 'A computer shoots as you did. Each round is an *iteration*: it traces a trajectory, measures the miss, and makes a *correction* to the slope. The *number $k$* counts the rounds from $0$, and what round $k$ traces is also called iterate $k$.\n\nUse the player under the figure, or the → and ← keys, to go through them. Each trajectory misses by less than the one before, and lies closer to the dashed solution.',
      ...pendulum,
      k: '0',
      hide: `${showing('player', 'solution')};method`,
    },
    {
      note: 'When should it stop? Once the miss is within a small *tolerance*, we say that the run has *converged*. The outcome then tells how it ended.\n\nThe table gains a row at each iteration. Its *error* is the largest distance from the dashed solution, which comes from *the search*: a separate and far more accurate solver.\n\nStep to the end, and watch both the miss and the error fall. Small numbers are written like 2e−5, for $2 \\times 10^{-5}$.',
      ...pendulum,
      k: '0',
      hide: `${usual};method`,
    },
  ],
});
