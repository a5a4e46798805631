import { lesson } from './lesson';

const paper = { method: 'derivative-free', N: '1001', integrator: 'semi-implicit-euler' };

export const withoutDerivatives = lesson({
  name: 'derivative-free',
  title: 'Shooting without derivatives',
  summary: 'The trajectory already holds what Newton’s rule needs.',
  pages: [
    {
      note: "Newton’s rule needs $q = \\partial f/\\partial u$. Suppose that we can only evaluate $f$. Differentiating $u'' = f(u)$ shows that the *slope $v = u'$* obeys $v'' = q\\,v$. So $q = v''/v$ can be read off the trajectory that we already have. Projection with this $q$ is the *derivative-free method*.",
      ...paper,
      predict: 'same-slope',
      prompt: 'With $q$ found in this way, how will the new slope compare with that of Newton’s shooting?',
      against: 'method=shooting',
      why: 'Differences of $v$ give $q$ only up to a mesh error. These are the first steps of Tables 7.2 and 7.1 in Faragó and Filipov, “The linearization methods as a basis to derive the relaxation and the shooting methods”.',
      assumes: 'Close, but not the same',
    },
    {
      note: 'The *secant method* needs no derivative either. It spends a second trajectory, and takes for $l$ the slope of the line through the last two points on the graph of $E$.',
      ...paper,
      method: 'secant',
      view: 'miss',
      predict: 'more-steps',
      prompt: 'How many steps will the secant method need, compared with the derivative-free method?',
      against: 'method=derivative-free',
      why: 'The secant’s $l$ always lags behind. The derivative-free method gets an up-to-date one from a single trajectory.',
      assumes: 'More steps',
    },
    {
      note: 'Back to reading $q$ off the trajectory, but now $f$ depends on $x$ as well. Differentiate the equation once more, and see what you get.',
      f: 'u^3 + 10 sin(6x)',
      method: 'derivative-free',
      predict: 'outcome',
      prompt: 'What will the method do?',
      why: "Now $v'' = q\\,v + \\partial f/\\partial x$, so $v''/v$ is no longer $q$. The method is *not applicable*, and the buttons in the outcome offer methods that do work.",
      assumes: 'The method does not apply',
    },
  ],
});
