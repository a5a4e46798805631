import { plotting, preamble } from './matlabFrame';
import { stoppingRules } from './matlabStopping';
import { headOf, type Lines, type Plan } from './plan';

/** The problem, then the lines of a `method`, and then the plot. */
export function aroundMethod(plan: Plan, method: Lines): Lines {
  const head = headOf('%', `${plan.title}, for u'' = f(x, u, v) with v = u'. Runs in MATLAB and in Octave.`, plan.link);
  const condition = (end: string, [alpha, beta, gamma]: string[]): string =>
    `alpha_${end} = ${alpha}; beta_${end} = ${beta}; gamma_${end} = ${gamma};`;
  return [
    head,
    preamble(plan),
    `a = ${plan.a}; b = ${plan.b};`,
    plan.terms.map(({ name, text }) => `${name} = @(x, u, v) ${text};`),
    "% At each end, alpha u + beta u' = gamma.",
    condition('a', plan.left.terms),
    condition('b', plan.right.terms),
    `N = ${plan.N}; tol = ${plan.tol}; most = ${plan.max};`,
    "h = (b - a) / (N - 1); x = a + h * (0:N - 1)'; x(N) = b;",
    '',
    stoppingRules,
    '',
    method,
    '',
    plotting(["plot(x, curves); xlabel('x'); ylabel('u');"]),
  ];
}
