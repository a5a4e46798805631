import { useCallback, type JSX } from 'react';
import type { Convergence } from '../../../analysis/convergence';
import { fingerprint } from '../../../scene/job';
import { uses } from '../../../scene/methods';
import { iterationOnFigure } from '../../../store/player';
import type { Result } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { short, significant } from '../../common/format';
import { toneOf } from '../../common/theme';
import { dots, line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive } from '../../plot/scale';
import { rateWords } from '../rate';
import { settledSolutions, Working, type ViewProps } from '../Working';

const AXIS_TITLES = {
  limit: 'error, from the run’s limit',
  solution: 'error, from the solution',
  rule: 'miss or step size',
};

function theoryWords({ theory }: Convergence, { job: { settings, problem } }: Result): string {
  if (theory === undefined) return '';
  if (settings.method === 'bisection') return ` Theory: the bracket shrinks by ${significant(theory, 3)}.`;
  if (settings.method === 'secant') return ' Theory: the factor tends to 0, with order 1.618.';
  const plain = problem.right.beta === 0 && problem.right.alpha === 1;
  const name = !uses(settings.method, 'slope')
    ? 'the dominant eigenvalue of the step'
    : plain
      ? '1 − z(b)/l'
      : '1 − E′(s)/l';
  return theory === 0
    ? ` Theory: ${name} tends to 0.`
    : ` Theory: ${name} ${name.startsWith('1') ? '=' : 'is'} ${significant(theory, 3)}.`;
}

function conditionWords(
  { sample: { points, defined, leastQ, largestP } }: Convergence,
  { job: { problem } }: Result,
): string {
  if (points === 0) return 'There is no iterate along which to check the conditions (4) for a unique solution.';
  const finding = !defined
    ? 'fail along the iterates: f, q or p is not finite somewhere'
    : leastQ > 0
      ? `hold along the iterates: q ≥ ${short(leastQ)} > 0 and |p| ≤ ${short(largestP)}`
      : `fail along the iterates: q falls to ${short(leastQ)}, and must be above 0`;
  const ends = problem.left.beta || problem.right.beta ? ' They are stated for fixed values at both ends.' : '';
  return `The paper’s conditions (4) for a unique solution ${finding}. This is a sample of ${points} points, and the conditions are only sufficient.${ends}`;
}

export default function ConvergenceView({ result: wanted, search, ...position }: ViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const analysis = useAnalysis(
    'convergence',
    fingerprint([wanted.job, stage]),
    solutions && { job: wanted.job, solutions },
    wanted,
  );
  const { output, context: result } = analysis;
  const k = iterationOnFigure(wanted, position);
  const draw = useCallback(() => {
    const errors = positive(output?.errors ?? []);
    const [ks, tone] = [[...errors.keys()], toneOf(result.job.settings)];
    return {
      still: [
        line(ks, errors, { name: 'error', tone, width: 2 }),
        dots(ks.slice(0, errors.length > 60 ? 0 : undefined), errors, { tone, size: 7 }),
        line([k, k], [1e-300, 1e300], { name: 'current', tone: 'muted', width: 1, dash: 'dot' }),
        dots([k], [errors[k] ?? NaN], { tone, size: 13, hollow: true }),
      ],
    };
  }, [output, result, k]);
  if (!output) return <Working analysis={analysis} />;
  const last = Math.max(1, output.errors.length - 1);
  return (
    <Working analysis={analysis}>
      <p className="lead">
        {rateWords(output, output.against === 'limit')}.{theoryWords(output, result)}
      </p>
      <Plot
        frame={{
          x: { range: [-0.04 * last, 1.04 * last], title: 'k', whole: true },
          y: { range: decades(output.errors), title: AXIS_TITLES[output.against], log: true },
        }}
        draw={draw}
        description="The error against the iteration, on a logarithmic scale"
      />
      <p className="note">{conditionWords(output, result)}</p>
    </Working>
  );
}
