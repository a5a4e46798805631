import { lesson } from './lesson';
import { showing, usual } from './showing';

const fading = { f: "u'' = u", b: 'inf', conditions: 'u(0) = 1; u(inf) = 0' };
const relaxed = { ...fading, method: 'relaxation', N: '21', k: '1', hide: showing('solution', 'views') };
const flow = { b: 'inf', conditions: "f(0) = 0; f'(0) = 0; f'(inf) = 1" };

export const infinite = lesson({
  name: 'infinite',
  title: 'Infinite intervals',
  summary: 'A condition at ∞ cannot be reached. Stop short of it, and measure what that costs.',
  pages: [
    {
      note: 'A long rod is held hot at one end, and is cold far away: $u(0) = 1$ and $u(\\infty) = 0$. The dashed curve, the *exponential $e^{-x}$*, solves this problem *as posed*.\n\nNo method can step all the way to $\\infty$. So we stop at a point called *the cut*, and ask for $u = 0$ there. That is *the cut problem*. With the cut at $2$, its solution ends $0.135$ too low.\n\nDrag the ring above the cut to the right, and watch the two curves close up.',
      ...fading,
      cut: '2',
      k: '1',
      hide: `${showing('solution')};problem;method;start`,
    },
    {
      note: 'The error now has three parts, and the table shows each. More steps shrink the iteration error, and more points the mesh error. Neither changes the *cut error*: the distance between the exact solutions of the two problems.\n\nWith the cut at $4$, the cut error is $0.018$, and the mesh error only $0.0012$. A finer mesh would be wasted here.',
      ...relaxed,
      cut: '4',
    },
    {
      note: 'So move the cut far out, to $16$. The cut error falls to about $10^{-7}$. But the same 21 points must now cover four times the length, and the mesh error grows to $0.021$. The answer is no better than before.\n\nDrag the cut to where the error is least. It is near $6$, where neither part is much larger than the other.',
      ...relaxed,
      cut: '16',
    },
    {
      note: 'A far cut is hard on shooting too. This equation has a growing solution, $e^x$, beside the fading one, and any error in the aim brings some of it in.\n\nThe right slope is $-1$. This shot sets out with $-0.9999$, and misses by $1.1$ at the cut. Each further unit of length multiplies that by $2.7$.',
      ...fading,
      slope: '-0.9999',
      k: '0',
      phase: '1',
      hide: showing('player', 'solution'),
    },
    {
      note: 'How far is far enough? That depends on the *tail*: the way in which the solution nears its value at $\\infty$.\n\nHere $u = 1/(1 + x)^2$, which falls only like a power. With the cut at $10$ the cut error is still $0.008$, and twice the length leaves more than a quarter of that.\n\nA user who has no dashed curve moves the cut out until the digits that matter stop changing.',
      f: "u'' = 6u^2",
      b: 'inf',
      conditions: fading.conditions,
      method: 'relaxation',
      guess: 'u = e^(-x)',
      N: '401',
      hide: usual,
    },
    {
      note: "In Blasius’s problem, *the unknown $f$* describes a stream along a flat plate. Its speed $f'$ is $0$ at the plate, and $1$ far from it. So $f$ itself grows for ever.\n\nThere is one free value, $f''(0)$, which gives the drag on the plate. The speed nears $1$ so fast that a cut at $15$ leaves nothing to see. Step on, and read $0.332057$ in the table.",
      f: "f''' + f f''/2 = 0",
      ...flow,
      cut: '15',
      N: '301',
      slope: '0.8',
      draw: "f;f'",
      k: '0',
      hide: usual,
    },
    {
      note: "Falkner and Skan let the stream slow down along the plate. Now there are two solutions. In one, $f''(0) = 0.319$. In the other it is $-0.141$, and the flow near the plate runs backward.\n\nClick the other dashed curve to aim at it. The cut must suit the solution that you want: the backward flow takes longer to reach the speed $1$.",
      f: "f''' + f f'' - 0.1(1 - f'^2) = 0",
      ...flow,
      slope: '0.5',
      draw: "f'",
      hide: usual,
    },
    {
      note: 'A warning. Here the cut problem has a solution wherever the cut is: the straight line from $1$ down to $0$. The run converges to it.\n\nBut no straight line starts at $1$ and tends to $0$, so the problem as posed has no solution. This one exists only because of the cut.\n\nDrag the cut, and the whole curve follows it. A true solution would hold still.',
      ...fading,
      f: "u'' = 0",
      hide: showing('player', 'solution', 'outcome'),
    },
  ],
});
