import { lesson } from './lesson';
import { showing } from './showing';

const five = { method: 'relaxation', N: '5', point: '0.5', k: '0' };

/** The text quotes this scene's numbers, so nothing can be dragged. */
const FIXED = 'problem;start';

export const building = lesson({
  name: 'matrix',
  title: 'Building the matrix from one row',
  summary: 'Three neighbouring points give one equation, and five equations give a step.',
  pages: [
    {
      note: "How does a computer correct a whole curve? It keeps only the values at *$N$ mesh points*, a *distance $h$* apart, and gives each a *number $i$*. Here $N = 5$ and $h = 0.25$.\n\nThe lit point is $i = 3$. The slope is $(u_3 - u_2)/h$ just left of it, and $(u_4 - u_3)/h$ just right of it. So the slope changes at about the rate\n\n$u'' \\approx (u_2 - 2u_3 + u_4)/h^2$.\n\nSuch a stand-in for a derivative is a *finite difference*.",
      ...five,
      hide: `${showing()};${FIXED}`,
    },
    {
      note: "Put that into $u'' = f$, multiply by $h^2$, and take everything to the left. What remains is a *number $G_3$*, which should be $0$:\n\n$G_3 = u_2 - 2u_3 + u_4 - h^2 f_3$.\n\nHere $f_3$ is $f$ at point 3. Our guess is a straight line, so the first three terms cancel. With $u_3 = 0.75$ and $f = u^3$, that leaves $G_3 = -0.0264$. The guess should bend up here, and does not.",
      ...five,
      hide: `${showing()};${FIXED}`,
    },
    {
      note: 'Now add a correction $y$ to each of the three values. Newton’s line says that $f_3$ then changes by $q_3\\,y_3$. By that line, $G_3$ becomes $0$ if\n\n$y_2 - (2 + h^2 q_3)\\,y_3 + y_4 = -G_3$.\n\nHere $q_3 = 3u_3^2 = 1.6875$, so the factors are $1$, $-2.105$ and $1$. They are row 3 of a table of factors, the *matrix $L$*. Find them, lit up, under “This step”.',
      ...five,
      hide: `${showing('step')};${FIXED}`,
    },
    {
      note: 'Each inner point gives a row in the same way. An end point gives a simpler one: its correction takes it to its dot. The five rows are a *linear system*, written $L\\boldsymbol y = -\\mathbf G$.\n\nPoint at or tap another row, and see its points light up. A row holds only a point and its two neighbours. So $L$ is *tridiagonal*: all else in it is $0$, which makes it quick to solve.',
      ...five,
      point: '0.25',
      hide: showing('step'),
    },
    {
      note: "Solve the system, add $\\boldsymbol y$ to the curve, and build new rows on the new curve. Step through it with the player.\n\nIn the table, the *step size* is the largest correction that led to a curve. The *residual* is the largest gap between $u''$ and $f$ at the inner points, that is $|G_i|/h^2$. It falls until only *round-off* is left: a computer keeps about 16 digits.",
      ...five,
      hide: showing('player', 'solution', 'step', 'views'),
    },
  ],
});
