import { lesson } from './lesson';
import { showing, usual } from './showing';

const cubic = {
  view: 'roots',
  F: 'x^3 - x - 1',
  x0: '2',
  m: '6',
  hide: showing('player', 'solution', 'views', 'outcome', 'step'),
};
const relaxed = { method: 'relaxation', guess: '1.5' };
const drawn = { ...relaxed, view: 'linearization', point: '0.5', k: '0', hide: showing('player', 'solution', 'views') };

export const linearizing = lesson({
  name: 'linearize',
  title: 'Three ways to linearize',
  summary: 'Newton, Picard and constant slope, first on one number and then on a whole curve.',
  pages: [
    {
      note: 'Shooting looked for a root of the miss. Take any *function $F$* of one number $x$. We cannot solve $F(x) = 0$ directly, but we can find where a line meets the axis.\n\nSo *linearize*: replace $F$ by a line of some *slope $m$* through the current point, and take its root. Newton’s line is the tangent.',
      ...cubic,
      linearization: 'newton',
      predict: 'next-side',
      prompt:
        'Picture the tangent at the marked point. The root of $F$ is the target. Where does the tangent meet the axis?',
      why: 'The graph bends up, away from its tangent. Each new tangent fits better, and soon the number of right digits doubles at every step. That is *quadratic convergence*, or convergence *of order* 2.',
      assumes: 'It stays short of the target',
    },
    {
      note: 'Picard’s rule uses no derivative at all: every line has the same slope $m$, chosen beforehand, as $b - a$ was for shooting. Here $m = 6$, while the graph’s slope at the marked point is $11$.',
      ...cubic,
      linearization: 'picard',
      predict: 'next-side',
      prompt: 'Where does this flatter line meet the axis?',
      why: 'Too flat a line takes too long a step. From then on, each step multiplies the error by about the same factor: *linear convergence*. The next $x$ is *$\\varphi(x) = x - F(x)/m$*. A wide screen also shows these steps as a *cobweb*, between the graph of $\\varphi$ and the diagonal.',
      assumes: 'It overshoots the target',
    },
    {
      note: 'The *constant-slope rule* takes the derivative once, at the start, and keeps it. Its first step is Newton’s; all its later lines are parallel to the first.',
      ...cubic,
      linearization: 'constant-slope',
      predict: 'more-steps',
      prompt: 'How many steps will it need, compared with Newton’s rule?',
      against: 'linearization=newton',
      why: 'The old slope fits less and less well. You pay in steps for the derivatives that you save.',
      assumes: 'More steps',
    },
    {
      note: "The same choice works for $u'' = f(x, u, u')$. Replace $f$ by a linear function of $u$ and $u'$. Its slopes are the *partial derivatives $q = \\partial f/\\partial u$* and *$p = \\partial f/\\partial u'$*, each taken with the other inputs held still. Newton takes them on every curve, constant slope on the first, and Picard sets them to $0$.\n\nSolving that linear problem gives a *correction $y$* to a whole curve, and we repeat. That is *relaxation*, shown in the figure. The Compare view lists all the methods that come of this; later lessons take up the main ones.",
      ...relaxed,
      view: 'compare',
      hide: usual,
    },
    {
      note: 'See the three lines themselves. The Linearization view stands at one $x$, marked on the figure, and draws $f$ against $u$. All three lines pass through the current curve’s value there. Newton’s is the tangent, with slope $q$.\n\nUnder the plot is the linear equation that each line gives. Step on: the point moves, and Newton’s line turns with it.',
      ...drawn,
    },
    {
      note: "Picard’s line is flat. Why is its slope $0$ for $f$, when it was $m$ for $F$?\n\nBecause $f$ is only one side of $u'' = f$. Hold that side at its current values, and $u''$ is still there to solve for. But $F$ is the whole equation, and a flat line would never meet the axis.\n\nSo give $F(x) = 0$ two sides as well: $x = \\varphi(x)$, with $\\varphi(x) = x - F(x)/m$ as before. Hold that right side at its current value, and you have Picard’s step. A flat line for $\\varphi$ is a line of slope $m$ for $F$: it is one rule.",
      ...drawn,
      linearization: 'picard',
    },
    {
      note: 'The constant-slope rule keeps the first tangent’s slope, and moves that line to each new point. This time the guess is the straight line between the dots, which is close to the solution.',
      ...drawn,
      guess: '0.5 + x/2',
      linearization: 'constant-slope',
      predict: 'more-steps',
      prompt: 'How many steps will it need, compared with Picard’s rule?',
      against: 'linearization=picard',
      why: 'From a good guess, the first tangent stays close to the true one, and the flat line does not. The better a line fits, the faster its rule converges.',
      assumes: 'Fewer steps',
    },
  ],
});
