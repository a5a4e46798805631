import type { Lesson } from './types';

const cubic = { view: 'roots', F: 'x^3 - x - 1', x0: '2', m: '6' };

export const linearizing: Lesson = {
  name: 'linearize',
  title: 'Three ways to linearize',
  summary: 'Newton, Picard and constant slope, first on one number and then on a whole curve.',
  pages: [
    {
      text: 'We cannot solve $F(x) = 0$ directly, but we can find where a line meets the axis. So replace $F$ by a line through the current point, and take its root. Newton’s line is the tangent.',
      scene: { ...cubic, linearization: 'newton' },
      question: {
        kind: 'next-side',
        ask: 'Picture the tangent at the marked point. The root of F is the target. Where does the tangent meet the axis?',
        why: 'The graph bends up, away from its tangent. Each new tangent fits better, and soon the number of right digits doubles at every step.',
        assumes: 'It stays short of the target',
      },
    },
    {
      text: 'Picard’s rule uses no derivative at all: every line has the same slope $m$, chosen beforehand. Here $m = 6$, while the graph’s slope at the marked point is $11$.',
      scene: { ...cubic, linearization: 'picard' },
      question: {
        kind: 'next-side',
        ask: 'Where does this flatter line meet the axis?',
        why: 'Too flat a line takes too long a step. From then on, each step multiplies the error by about the same factor. Each step is $x \\leftarrow \\varphi(x) = x - F(x)/m$, which a wide screen also shows as a cobweb.',
        assumes: 'It overshoots the target',
      },
    },
    {
      text: 'The constant-slope rule takes the derivative once, at the start, and keeps it. Its first step is Newton’s; all its later lines are parallel to the first.',
      scene: { ...cubic, linearization: 'constant-slope' },
      question: {
        kind: 'more-steps',
        ask: 'How many steps will it need, compared with Newton’s rule?',
        versus: { linearization: 'newton' },
        why: 'The old slope fits less and less well. You pay in steps for the derivatives that you save.',
        assumes: 'More steps',
      },
    },
    {
      text: "The same choice works for $u'' = f(x, u, u')$. Replace $f$ by a linear function of $u$ and $u'$, with slopes $q = \\partial f/\\partial u$ and $p = \\partial f/\\partial u'$. Newton takes them on every curve, constant slope on the first, and Picard sets them to $0$. The Compare view lists all the methods that come of this.",
      scene: { method: 'relaxation', guess: '1.5', view: 'compare' },
    },
  ],
};
