import type { JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { settledSolutions, Working, type ViewProps } from '../Working';
import { ErrorPlot } from './ErrorPlot';
import { conditionWords, theoryWords } from './words';

export default function ConvergenceView({ result: wanted, search, k }: ViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const analysis = useAnalysis(
    'convergence',
    fingerprint([wanted.job, stage]),
    solutions && { job: wanted.job, solutions },
    wanted,
  );
  const { output, context: result } = analysis;
  if (!output) return <Working analysis={analysis} />;
  return (
    <Working analysis={analysis}>
      <ErrorPlot
        run={output}
        theory={output.theory && theoryWords(output.theory, result)}
        tone={toneOf(result.job.settings)}
        k={k}
      />
      <p className="note">
        <Explained>{conditionWords(output.conditions, result)}</Explained>
      </p>
      <Citation />
    </Working>
  );
}
