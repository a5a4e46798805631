import type { JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { entrantsWith } from '../../../scene/methods';
import { searchFindingFor } from '../../../store/findings';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { settledSolutions, Working, type ViewProps } from '../Working';
import { Races } from './Races';

export default function CompareView({ result, search, k }: ViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const finding = searchFindingFor(result, search);
  const entrants = entrantsWith(result.job.settings);
  const job = { ...result.job, settings: { ...result.job.settings, ...entrants[0] } };
  const analysis = useAnalysis(
    'compare',
    fingerprint([job, entrants, stage, finding.kind]),
    solutions && { job, known: { solutions, search: finding }, entrants },
    stage > 0,
  );
  const { output: races, context: anySolution } = analysis;
  const titles = { cost: 'evaluations of f, q and p', error: anySolution ? 'error' : undefined };
  return (
    <Working analysis={analysis}>
      {races && <Races races={races} own={result.job.settings} k={k} titles={titles} />}
      <Citation />
    </Working>
  );
}
