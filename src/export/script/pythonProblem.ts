import { headOf, type Lines, type Plan } from './plan';
import { plotting, preamble } from './pythonFrame';
import { define } from './pythonStopping';

/** The problem, then the lines of a `method`, and then the plot. */
export function aroundMethod(plan: Plan, method: Lines): Lines {
  const head = headOf('#', `${plan.title}, for u'' = f(x, u, v) with v = u'. Needs NumPy.`, plan.link);
  return [
    head,
    preamble(plan),
    `a, b = np.array([${plan.a}, ${plan.b}])`,
    "# At each end, alpha u + beta u' = gamma.",
    `alpha_a, beta_a, gamma_a = np.array([${plan.left.terms.join(', ')}])`,
    `alpha_b, beta_b, gamma_b = np.array([${plan.right.terms.join(', ')}])`,
    `N, tol, most = ${plan.N}, ${plan.tol}, ${plan.max}`,
    'x, h = np.linspace(a, b, N, retstep=True)',
    '',
    plan.terms.map(({ name, text }) => define(`${name}(x, u, v)`, [`return ${text}`])),
    method,
    '',
    plotting(['plt.plot(x, np.transpose(curves))']),
  ];
}
