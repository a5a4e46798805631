import { lesson } from './lesson';
import { showing } from './showing';

const coarse = { method: 'relaxation', linearization: 'picard', guess: '1.5', N: '11', plot: 'error' };
const withTools = showing('player', 'solution', 'views', 'outcome', 'tools');

export const measuring = lesson({
  name: 'errors',
  title: 'Iteration error and mesh error',
  summary: 'More steps cure one kind of error, and more points the other.',
  pages: [
    {
      note: 'After a few steps, every curve seems to lie on the solution. So the figure now plots the error: the curve minus the solution, at each $x$. The switch on the figure chooses what it plots.\n\nStep on, and read the scale, which follows the curves down. At first each step shrinks the error. Then it stops changing, though it is not $0$.',
      ...coarse,
      k: '1',
      hide: withTools,
    },
    {
      note: 'The curves settle on a limit: the solution of the difference equations. The distance from that limit is the *iteration error*. The limit’s own distance from the true solution is the mesh error.\n\nThis run has a tolerance of $10^{-12}$.',
      ...coarse,
      tol: '1e-12',
      hide: withTools,
      predict: 'final-error',
      prompt: 'How large will its last error be, compared with a run that stops at a tolerance of $10^{-6}$?',
      against: 'tol=1e-6',
      why: 'More steps remove only the iteration error, and that was already far below the mesh error. At the end of the run, “Split the error” in the table shows the two apart.',
      assumes: 'About the same',
    },
    {
      note: 'Now halve $h$, from 11 points to 21.',
      ...coarse,
      N: '21',
      view: 'mesh',
      hide: withTools,
      predict: 'final-error',
      prompt: 'How large will the last error be, compared with that on 11 points?',
      against: 'N=11',
      why: 'The mesh error falls like $h^2$: it is of order 2. The Mesh view plots it against $h$, as a line of slope 2. Its table also combines two meshes so that most of this error cancels, which is *Richardson extrapolation*.',
      assumes: 'About a quarter',
    },
    {
      note: 'Shooting has a mesh error too, which comes from its integrator. This is Runge–Kutta, on 21 points.',
      N: '21',
      plot: 'error',
      view: 'mesh',
      hide: 'step',
      predict: 'final-error',
      prompt: 'How large will the last error be, compared with that on 11 points?',
      against: 'N=11',
      why: 'Runge–Kutta is of order 4. The flatter lines are two forms of *Euler’s method*, the simplest integrator, and have lower orders. From now on, tabs above the view let you choose any other.',
      assumes: 'About a sixteenth',
    },
  ],
});
