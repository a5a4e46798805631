import type { Language } from '../../expression/script';
import type { Formula, SystemPlan } from './general/plan';
import { COMMENTS } from './general/plan';
import type { ConditionText, Plan } from './plan';

/** The texts of u and u' of a guess at x. A polyline has its slopes by differences on the mesh. */
function guessOf({ guess, N }: Plan, language: Language): string[] {
  if ('formula' in guess) return [guess.formula, guess.derivative];
  const knots = `linspace(a, b, ${guess.through.length}), [${guess.through.join(', ')}]`;
  const at = (x: string): string =>
    language === 'python' ? `np.interp(${x}, np.${knots})` : `interp1(${knots}, ${x})`;
  const h = `(b - a) / ${N - 1}`;
  const rise = `(x == a) * (4 * ${at(`a + ${h}`)} - ${at(`min(b, a + 2 * ${h})`)} - 3 * ${at('a')}) + (x > a) * (${at(`min(b, x + ${h})`)} - ${at(`max(a, x - ${h})`)})`;
  return [at('x'), `(${rise}) / (2 * ${h})`];
}

const missOf = ({ terms: [alpha, beta, gamma] }: ConditionText, end: string): string =>
  `(${alpha}) * u_${end} + (${beta}) * v_${end} - (${gamma})`;

/** The plan of one second-order equation as that of a system with z = (u, v), as in methods/asSystem.ts. */
export function asSystemPlan(plan: Plan, language: Language): SystemPlan {
  const { left, right, terms } = plan;
  const [f, q = '0', p = '0'] = terms.map(({ text }) => text);
  const [alpha, beta, gamma] = left.terms;
  const entries = ['u', 'v'];
  const atPoints = ['u_a', 'v_a', 'u_b', 'v_b'];
  const fixed = left.fixesValue ? 0 : left.fixesSlope ? 1 : undefined;
  const free = [0, 1].filter((entry) => entry !== fixed);
  const start = entries.map((name, entry) => (entry === fixed ? `(${gamma}) / (${[alpha, beta][entry]})` : name));
  const formula = (name: Formula['name'], rows: string[][], takes: Pick<Formula, 'variable' | 'inputs'>): Formula => ({
    name,
    comment: COMMENTS[name],
    rows,
    isMatrix: rows[0].length > 1,
    ...takes,
  });
  const listed = (texts: string[]): string[][] => texts.map((text) => [text]);
  return {
    ...plan,
    names: { parameters: new Map(), variable: 'x', entries, atPoints },
    formulas: [
      formula('F', listed(['v', f]), { variable: 'x', inputs: entries }),
      formula(
        'A',
        [
          ['0', '1'],
          [q, p],
        ],
        { variable: 'x', inputs: entries },
      ),
      formula('g', listed([missOf(left, 'a'), missOf(right, 'b')]), { inputs: atPoints }),
      formula(
        'g_z',
        [
          [alpha, beta, '0', '0'],
          ['0', '0', right.terms[0], right.terms[1]],
        ],
        { inputs: atPoints },
      ),
      formula('start', listed(start), { inputs: free.map((entry) => entries[entry]) }),
      formula('guess', listed(guessOf(plan, language)), { variable: 'x' }),
    ],
    ends: [plan.a, plan.b],
    remarks: [],
    inner: [],
    start: [],
    size: 2,
    unknowns: [0],
    constants: [],
    chain: [0],
    free,
    missed: fixed === undefined ? [0, 1] : [1],
    hidesAConstant: false,
  };
}
