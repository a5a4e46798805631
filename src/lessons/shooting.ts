import { lesson } from './lesson';
import { showing, usual } from './showing';

const first = { slope: '-0.3' };
const unsolved = showing('player', 'views', 'outcome');

export const shooting = lesson({
  name: 'shooting',
  title: 'Shooting as root finding',
  summary: 'Aim, miss, and correct the aim.',
  pages: [
    {
      note: 'If we knew the slope $s$ at the left end, we could just integrate. So we start from a *guess*. Trajectory 0 obeys the equation and starts at the left dot, but it misses the right one. The computer will correct its aim by *Newton’s rule*.',
      ...first,
      hide: unsolved,
      reveal: 'solution',
      predict: 'next-slope',
      prompt: 'Which slope will the method try next? Drag the purple ring on the figure.',
      why: 'The right end rises with the slope at some *rate $l$*. So to remove the miss $E$, change the slope by $-E/l$. That is Newton’s rule.',
    },
    {
      note: 'The miss is a function $E(s)$ of the slope, and we want its *root*, where it is $0$.\n\n*Picard’s rule* pretends that the trajectory is a rigid stick from *$x = a$* to *$x = b$*, whose end rises at the rate $l = b - a$. But this $f$ grows with $u$, so a higher trajectory also bends up more.',
      f: '2u^3',
      linearization: 'picard',
      slope: '-0.5',
      tol: '1e-4',
      view: 'miss',
      hide: usual,
      predict: 'next-side',
      prompt: 'What will trajectory 1 do?',
      why: 'The true rate is larger than $b - a$, so every correction is too large. On the graph of $E$, each step is a line of slope $l$, flatter than the curve. Newton’s line would be the tangent.',
      assumes: 'It overshoots the target',
    },
    {
      note: 'Back to Newton’s rule, now with an equation that is linear: $f$ is a multiple of $u$, plus a term without $u$. Think about the shape of $E(s)$.',
      f: '4u - 6x',
      slope: '-0.5',
      view: 'miss',
      hide: usual,
      predict: 'next-side',
      prompt: 'What will trajectory 1 do?',
      why: 'For a linear equation $E(s)$ is a straight line, and so it is its own tangent. It has exactly one root unless it is level, which is called *resonance*.',
      assumes: 'It hits the target',
    },
    {
      note: 'Your turn. Each aim that you try is a point on the graph of $E$, which stays hidden until you have found its root.',
      f: '4u^3 - 12x',
      left: '0',
      slope: '1',
      hide: `${showing()};problem`,
      view: 'miss',
      k: '0',
      predict: 'aim',
      prompt: 'Drag the blue ring on the figure until trajectory 0 hits the right dot.',
      within: '0.15',
      why: 'Here is the graph. Move the ring again, and see your point slide along it, through the root.',
      reveal: 'solution;views',
    },
    {
      note: 'Where does Newton’s rule get $l$? Fire a second shot with a slightly larger slope, and divide the gap between the two by the difference of their slopes. As that difference shrinks, the result tends to a curve: the *sensitivity $z$*.\n\nIt says how fast each point of the trajectory rises with $s$. At the right end, that is $l = z(b)$. Try the slider in the Sensitivity view.',
      ...first,
      view: 'sensitivity',
      k: '0',
      hide: showing('player', 'solution', 'views'),
    },
    {
      note: 'Now you can read “This step”. It gives each formula, and then the same formula with this iteration’s numbers. A small $k$ says which iteration is meant, and $u_b$ is the height of the right dot.\n\nStep on, and check one new slope with a calculator. The formulas that are folded away come in the next lessons.',
      ...first,
      k: '0',
      hide: showing('player', 'solution', 'views', 'outcome', 'step'),
    },
  ],
});
