import { useCallback, type JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { dots, line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive } from '../../plot/scale';
import { rateWords } from '../rate';
import { settledSolutions, Working, type ViewProps } from '../Working';
import { conditionWords, theoryWords } from './words';

const AXIS_TITLES = {
  limit: 'error, from the limit',
  solution: 'error, from the solution',
  rule: 'miss or step size',
};

export default function ConvergenceView({ result: wanted, search, k }: ViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const analysis = useAnalysis(
    'convergence',
    fingerprint([wanted.job, stage]),
    solutions && { job: wanted.job, solutions },
    wanted,
  );
  const { output, context: result } = analysis;
  const draw = useCallback(() => {
    const errors = positive(output?.errors ?? []);
    const [ks, tone] = [[...errors.keys()], toneOf(result.job.settings)];
    return {
      still: [
        line(ks, errors, { name: 'error', tone, width: 2 }),
        dots(ks.slice(0, errors.length > 60 ? 0 : undefined), errors, { tone, size: 7 }),
        line([k, k], [1e-300, 1e300], { name: 'current', tone: 'muted', width: 1, dash: 'dot' }),
        dots([k], [errors[k] ?? NaN], { name: 'this step', tone, size: 13, hollow: true }),
      ],
    };
  }, [output, result, k]);
  if (!output) return <Working analysis={analysis} />;
  const last = Math.max(1, output.errors.length - 1);
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>
          {rateWords(output.rate) + (output.theory ? ` ${theoryWords(output.theory, result)}` : '')}
        </Explained>
      </p>
      <Plot
        frame={{
          x: { range: [-0.04 * last, 1.04 * last], title: 'k', whole: true },
          y: { range: decades(output.errors), title: AXIS_TITLES[output.against], log: true },
        }}
        draw={draw}
        description="The error against the iteration, on a logarithmic scale"
      />
      <p className="note">
        <Explained>{conditionWords(output.conditions, result)}</Explained>
      </p>
      <Citation />
    </Working>
  );
}
