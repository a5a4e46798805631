import type { JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { variants } from '../../../scene/methods';
import { searchFindingFor } from '../../../store/findings';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { settledSolutions, Working, type ViewProps } from '../Working';
import { Races } from './Races';

export default function CompareView({ result, search, k }: ViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const finding = searchFindingFor(result, search);
  const job = { ...result.job, settings: { ...result.job.settings, ...variants[0] } };
  const analysis = useAnalysis(
    'compare',
    fingerprint([job, stage, finding.kind]),
    solutions && { job, known: { solutions, search: finding }, entrants: variants },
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
