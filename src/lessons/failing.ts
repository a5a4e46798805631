import type { Lesson } from './types';

const bratu = { f: '-λ e^u', left: '0', right: '0', hide: 'solution' };

export const failing: Lesson = {
  name: 'failure',
  title: 'When methods fail and solutions multiply',
  summary: 'Divergence, blow-up, false success, and more solutions than one.',
  pages: [
    {
      text: 'This problem is linear and has exactly one solution. Picard’s shooting assumes that the far end rises with the slope at the rate $b - a = 1$. The true rate here is $\\sinh(\\sqrt 6)/\\sqrt 6$, which is more than $2$.',
      scene: { f: '6u', linearization: 'picard', max: '12', view: 'convergence' },
      question: {
        kind: 'outcome',
        ask: 'What will the run do?',
        why: 'A correction more than twice too large leaves a greater miss on the other side: the run *diverges*. The fault is the method’s, not the problem’s.',
        assumes: 'It keeps moving away',
      },
    },
    {
      text: 'This is Troesch’s problem, by Newton’s shooting. Trajectory 0 stays flat at $0$. Near it $f$ is mild, but $f$ grows exponentially with $u$.',
      scene: { f: '6 sinh(6u)', left: '0', view: 'miss' },
      question: {
        kind: 'outcome',
        ask: 'What will the run do?',
        why: 'The tangent knows nothing of that growth, and asks for a slope that is too steep: the trajectory *blows up*. Relaxation keeps both ends pinned, so try it with the button in the outcome.',
        assumes: 'A trajectory becomes infinite',
      },
    },
    {
      text: 'The solution of this problem changes almost only in a thin *layer*, about $0.01$ wide at the right end. We relax on 11 points, $0.1$ apart.',
      scene: { f: "100u'", left: '0', method: 'relaxation', N: '11' },
      question: {
        kind: 'trust',
        ask: 'What will the run do?',
        why: 'The zigzag solves the difference equations perfectly, and is an *artefact* of the mesh. “Solved” and “converged” speak of those equations, never of the mesh.',
        assumes: 'It converges to something else',
      },
    },
    {
      text: 'With fixed values at both ends, a solution is sure to be unique if $q = \\partial f/\\partial u$ is positive. In Bratu’s problem it is negative: the higher a trajectory climbs, the harder it is bent back down. The *parameter $\\lambda$* sets the strength of that pull.',
      scene: { ...bratu, 'p.λ': '2', view: 'miss' },
      reveals: 'solution',
      question: {
        kind: 'solutions',
        ask: 'How many solutions are there to find?',
        why: 'A gentle shot and a steep one both land on the target. Click the other dashed curve to start near it.',
        assumes: 'Two',
      },
    },
    {
      text: 'Now make the pull twice as strong.',
      scene: { ...bratu, 'p.λ': '4', max: '8', view: 'branches' },
      reveals: 'solution',
      question: {
        kind: 'solutions',
        ask: 'How many solutions are there to find now?',
        why: 'The *Branches* view follows each solution as $\\lambda$ grows. The two meet at a *fold* and vanish. Past it there is nothing to find, and the slopes only wander, until the *iteration limit* stops the run.',
        assumes: 'None',
      },
    },
  ],
};
