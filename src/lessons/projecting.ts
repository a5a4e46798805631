import { lesson } from './lesson';
import { showing, usual } from './showing';

const projected = { f: '2u^3', method: 'projection', slope: '-0.6', hide: usual };
const exactForm = { integrator: 'semi-implicit-euler', difference: 'backward' };

export const projecting = lesson({
  name: 'projection',
  title: 'Projection, and why it is shooting',
  summary: 'One step of relaxation on a trajectory is one step of shooting.',
  pages: [
    {
      note: 'Take a trajectory that misses, and give it one step of relaxation. It bends into a curve that meets both dots: its *projection*. Then shoot again with the slope that this curve has at the left end.',
      ...projected,
      hide: showing('player', 'views', 'outcome'),
      reveal: 'solution',
      predict: 'next-slope',
      prompt: 'What slope will the projection have at the left end? Drag the purple ring on the figure.',
      why: 'The dotted projection meets both conditions, but no longer obeys the equation exactly. The next trajectory does, and misses by less.',
    },
    {
      note: "The bend $y$ is the projection minus the trajectory. It solves $y'' = q\\,y + p\\,y'$, starts at $0$, and ends at minus the miss $E$. The sensitivity $z$ solves the same equation from $0$ with slope $1$, and ends at $l$.\n\nHere the integrator and the differences match each other: the *exact form*.",
      ...projected,
      ...exactForm,
      view: 'equivalence',
      predict: 'same-slope',
      prompt: 'How will the new slope compare with that of shooting by Newton’s rule?',
      against: 'method=shooting',
      why: '$y$ is a multiple of $z$, namely $-(E/l)\\,z$. So its slope is $-E/l$, which is shooting’s correction. This is the theorem of *the paper* behind this app: István Faragó and Stefan M. Filipov, “The linearization methods as a basis to derive the relaxation and the shooting methods”. The Equivalence view checks it.',
      assumes: 'The same, to round-off',
    },
    {
      note: "With Picard’s rule the bend solves $y'' = 0$. So the projection is the trajectory plus a straight line that removes the miss.",
      ...projected,
      ...exactForm,
      linearization: 'picard',
      tol: '1e-4',
      view: 'equivalence',
      predict: 'same-slope',
      prompt: 'How will the new slope compare with that of shooting by Picard’s rule?',
      against: 'method=shooting',
      why: 'That line has the slope $-E/(b - a)$. Each rule for relaxation gives the same rule for shooting. The view’s last rows check other theorems of the paper, which we do not need here.',
      assumes: 'The same, to round-off',
    },
    {
      note: 'Now let the two not match, on a mesh of 21 points. Take the trajectory by *Runge–Kutta*, a very accurate integrator. Take the bend by *central differences*, which use both neighbours of a point alike.',
      ...projected,
      N: '21',
      view: 'equivalence',
      form: 'second-order',
      predict: 'same-slope',
      prompt: 'How do the two new slopes compare now?',
      against: 'method=shooting',
      why: 'Working at finitely many points costs each method a *mesh error*, and the two now differ. The gap falls like $h^2$: halving $h$ divides it by about $4$.',
      assumes: 'Close, but not the same',
    },
    {
      note: 'Finally, see the theorem happen, in the exact form. The Sensitivity view draws $z$, which starts with slope $1$ and ends at $l$.\n\nStep on. Multiplied by $-E/l$, the curve $z$ stretches until it ends at $-E$, and then it lies on the bend $y$ at every point. Its starting slope has become $-E/l$: the very correction that shooting makes.',
      ...projected,
      ...exactForm,
      slope: '-1.6',
      view: 'sensitivity',
      k: '0',
      hide: showing('player', 'solution', 'views'),
    },
  ],
});
