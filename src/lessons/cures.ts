import { lesson } from './lesson';
import { showing, usual } from './showing';

const steep = { f: '2500u', left: '1', right: '1' };
const troesch = { f: '6 sinh(6u)', left: '0' };

export const cures = lesson({
  name: 'cures',
  title: 'The cures: shorter shots and shorter steps',
  summary: 'Multiple shooting for errors that grow, and damping for steps that leap too far.',
  pages: [
    {
      note: 'This problem is linear, so Newton’s rule should hit the target in one step. But its equation has a solution that grows like the *exponential $e^{50x}$*, and any error in the aim brings some of it in.\n\nThe right slope is known to about 16 digits. Its last digit alone moves the far end by more than $10^4$, so the run *stalls*. No better rule can help.',
      ...steep,
      k: '1',
      phase: '1',
      hide: showing('player', 'solution', 'outcome', 'views'),
    },
    {
      note: 'The cure is to shoot less far. *Multiple shooting* cuts the interval into *segments*, and starts each from the guess, with a value and a slope of its own.\n\nSo the pieces do not join. One linear system corrects all the starts at once, against all the gaps and the miss. Step on, and watch the gaps close. A single level shot would become infinite before it is half way.',
      f: '20u^3',
      left: '1',
      right: '1',
      method: 'multiple-shooting',
      segments: '6',
      k: '0',
      phase: '1',
      hide: usual,
    },
    {
      note: 'Back to the first problem. The factor by which a shot multiplies an error in its start is its *amplification*. For one shot it is $5 \\times 10^{21}$. For each of two segments it is only $7 \\times 10^{10}$, and for each of ten about $150$.\n\nSlide the number of segments up. From 4 on, the run converges.',
      ...steep,
      method: 'multiple-shooting',
      segments: '2',
      view: 'sensitivity',
      k: '1',
      hide: usual,
    },
    {
      note: 'A step can also fail by being too bold. You have seen Newton’s first step blow up on Troesch’s problem.\n\n*Damping* tries that step, and rejects it unless the miss gets smaller. Then it tries a *share $t$* of it: a half, a quarter, and so on. Here a half is enough.\n\nStep on. The last steps are taken in full, so they are as fast as ever.',
      ...troesch,
      damping: 'halving',
      k: '0',
      phase: '2',
      hide: usual,
    },
    {
      note: 'Damping keeps a run from leaping away. It cannot make a solution.\n\nThis is Bratu’s problem past its fold, which has none. The miss shrinks to about $0.26$, the least that any slope gives, and there the run is stuck.',
      f: '-4 e^u',
      left: '0',
      right: '0',
      damping: 'halving',
      max: '12',
      view: 'miss',
      hide: showing('player', 'views', 'outcome'),
    },
    {
      note: 'The three rules leave open how each linear problem is solved. *Collocation* takes one polynomial for the curve, here of *degree* 8, and asks that it obeys the equation at its inner points. Below the curve, watch its residual fall to $0$ there.\n\nThe Mesh view shows the reward: at *Chebyshev points*, degree 16 leaves an error under $10^{-12}$.',
      method: 'collocation',
      view: 'mesh',
      k: '0',
      hide: usual,
    },
    {
      note: '*Galerkin’s method* builds the curve from *hat functions*, one for each mesh point. It asks that the equation holds on average under each hat.\n\nEach *element*, between two mesh points, adds a small square of numbers to $L$. The matrix is tridiagonal, as in relaxation, and the error falls like $h^2$ too.',
      f: '8u^3 - 10',
      left: '0',
      right: '1',
      method: 'galerkin',
      N: '7',
      k: '0',
      hide: showing('player', 'solution', 'step'),
    },
  ],
});
