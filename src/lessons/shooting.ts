import type { Lesson } from './types';

export const shooting: Lesson = {
  name: 'shooting',
  title: 'Shooting as root finding',
  summary: 'Aim, miss, and correct the aim.',
  pages: [
    {
      text: 'If we knew the slope $s$ at the left end, we could just integrate. So we guess it. Trajectory 0 obeys the equation and starts at the left dot, but it misses the right one.',
      scene: { hide: 'solution', slope: '-0.3' },
      question: {
        kind: 'next-slope',
        ask: 'Which slope will the method try next? Drag the purple ring on the figure.',
        why: 'Newton’s rule divides the miss by $l$, the rate at which the far end rises with the slope, and takes that off the slope.',
      },
    },
    {
      text: 'The miss is a function $E(s)$ of the slope, and we want its root. So shooting is root finding. Picard’s rule pretends that the trajectory is a rigid stick, whose far end rises at the rate $l = b - a$. But this $f$ grows with $u$, so a higher trajectory also bends up more.',
      scene: { f: '2u^3', linearization: 'picard', slope: '-0.5', tol: '1e-4', view: 'miss' },
      question: {
        kind: 'next-side',
        ask: 'What will trajectory 1 do?',
        why: 'The true rate is larger than $b - a$, so every correction is too large. On the graph of $E$, each step is a line of slope $l$, flatter than the curve.',
        assumes: 'It overshoots the target',
      },
    },
    {
      text: 'Back to Newton’s rule, now with an equation that is linear in $u$. Think about the shape of $E(s)$.',
      scene: { f: '4u - 6x', slope: '-0.5', view: 'miss' },
      question: {
        kind: 'next-side',
        ask: 'What will trajectory 1 do?',
        why: 'For a linear equation $E(s)$ is a straight line, and so it is its own tangent.',
        assumes: 'It hits the target',
      },
    },
    {
      text: 'Your turn. Drag the blue ring on the figure until trajectory 0 hits the right dot, and see your point slide along the graph of $E$ to its root.',
      scene: { f: '4u^3 - 12x', left: '0', slope: '1', hide: 'solution', view: 'miss', k: '0' },
    },
  ],
};
