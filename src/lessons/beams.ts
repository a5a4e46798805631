import { lesson } from './lesson';
import { showing, usual } from './showing';

const clamped = "u(0) = 0; u'(0) = 0; u(1) = 0; u'(1) = 0";
const beam = { f: "u'''' = -240", conditions: clamped, k: '0' };
const solved = { ...beam, start: "u'' = -20; u''' = 120", hide: `${showing()};problem;method;start` };
const missed = { ...beam, start: "u'' = -15; u''' = 108", draw: "u;u'" };
const onRubber = { f: "u'''' = -240 - 2000u^3", conditions: clamped, start: "u'' = -12; u''' = 100" };

export const beams = lesson({
  name: 'systems',
  title: 'Beams and systems',
  summary: 'Four conditions, two aims and two misses: the same methods, with lists in place of numbers.',
  pages: [
    {
      note: 'A beam sags under its load. Its height $u$ obeys a *fourth-order* equation: here its fourth derivative, written $u^{(4)}$, is $-240$.\n\nIntegrating four times brings in four constants:\n\n$u = -10x^4$ plus any cubic.\n\nSo it takes four conditions to single out one curve. This beam is clamped: at each wall, both its height and its slope are $0$. That leaves $u = -10x^2(1 - x)^2$.',
      ...solved,
    },
    {
      note: "An integrator knows only first derivatives. So treat $u$, $u'$, $u''$ and $u'''$ as four unknowns, and put them in one list. From now on, $z$ means that list.\n\nThe rate of each entry is the next entry, and the equation gives the rate of the last. Call the list of rates $F$. Then\n\n$z' = F(x, z)$.\n\nThis is the *first-order form*. Several equations in several unknowns can be written so too. In the figure, each curve is the slope of the one before.",
      ...solved,
      draw: "u;u';u'';u'''",
    },
    {
      note: "To shoot, we need all four entries at the left end. The wall gives $u$ and $u'$. The other two, $u''(0)$ and $u'''(0)$, are *free values*, and $s$ is now the list of both.\n\nAt the right wall two conditions can fail, so $E$ is a list of two misses. This trajectory ends $0.5$ too high, with the slope $-1$.\n\nDrag either ring. Each free value changes both misses, so you cannot mend one miss at a time.",
      ...missed,
      phase: '1',
      hide: `${showing('solution')};problem;method`,
    },
    {
      note: 'Each miss changes with each free value at some rate. These four rates make the *Jacobian matrix $J$*: a row for each miss, and a column for each free value.\n\nWith one miss, we divided it by its rate $l$. With two, we solve a linear system with the matrix $J$ and the right side $E$. Its solution is written $J^{-1}E$, and $s$ is corrected by it:\n\n$s \\leftarrow s - J^{-1}E$.\n\nFind $J$ under “This step”, and step on. This equation is linear, so the rates never change, and trajectory 1 meets all four conditions.',
      ...missed,
      hide: showing('player', 'solution', 'step', 'outcome'),
    },
    {
      note: 'Now lay the beam on rubber, which pushes back with $-2000u^3$. The equation is nonlinear, so $J$ changes from shot to shot.\n\nThe view is a map, on which each point is one choice of the two free values. Along one curve the first miss is $0$, and along the other the second. Where they cross, both are $0$.\n\nStep on, and watch Newton’s rule find the crossing.',
      ...onRubber,
      view: 'miss',
      k: '0',
      hide: usual,
    },
    {
      note: 'Relaxation keeps the whole list $z$ at each mesh point. From one point to the next, $z$ should change by $h$ times $F$, taken halfway. That is the *box scheme*.\n\nEach pair of neighbours so gives four equations, in four entries at each of the two. In $L\\boldsymbol y = -\\mathbf G$ they fill two square *blocks*, side by side. The conditions give the last four rows.\n\nFind this staircase under “This step”: five points, and so 20 equations for 20 corrections.',
      f: onRubber.f,
      conditions: clamped,
      method: 'relaxation',
      N: '5',
      k: '0',
      hide: showing('player', 'solution', 'step', 'outcome'),
    },
    {
      note: 'Projection carries over too. Give a trajectory one step of relaxation, and it bends to meet all four conditions. Then shoot again with the two free values of that projection.',
      ...onRubber,
      method: 'projection',
      tol: '1e-8',
      hide: usual,
      predict: 'more-steps',
      prompt: 'How many steps will it need, compared with shooting by Newton’s rule?',
      against: 'method=shooting',
      why: 'The bend solves the same linear problem that gives $J$. So the two methods choose the same free values, but for a mesh error that falls like $h^2$.',
      assumes: 'As many steps',
    },
    {
      note: 'Turn the question round: what *load $P$* presses the middle down to $-0.3$? Now $P$ is an *unknown constant*, and $u(0.5) = -0.3$ is a fifth condition.\n\nA constant is just a function whose derivative is $0$. So $P$ joins the list $z$, and nothing else is new. There are three free values, and three misses.\n\nStep on, and watch $P$ in the table settle near $147$.',
      f: "u'''' = -P - 2000u^3",
      conditions: `${clamped}; u(0.5) = -0.3`,
      unknown: 'P',
      'p.P': '60',
      start: "u'' = -5; u''' = 30",
      k: '0',
      hide: `${usual};problem`,
    },
  ],
});
