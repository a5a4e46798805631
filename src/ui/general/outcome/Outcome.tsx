import type { JSX, ReactNode } from 'react';
import { fingerprint } from '../../../scene/job';
import type { SystemResult } from '../../../solve/general/result';
import { systemDiagnosisOf } from '../../../store/general/diagnosing';
import { patchOfRemedy } from '../../../store/general/starting';
import { useSystemResult, useSystemSearch } from '../../../store/general/useSystem';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { useApp, type SystemSearch } from '../../../store/state';
import { needsRemedy, OutcomeOf } from '../../outcome/Outcome';
import { RemedyButton } from '../../outcome/Remedies';
import { systemRemedyWords } from './remedyWords';
import { useSystemStatement } from './useStatement';

/** Ways out of a run that found no solution. Each has been tried in the background, and ended near a solution. */
function Remedies({
  result,
  search: { solutions, done },
}: {
  result: SystemResult;
  search: SystemSearch;
}): JSX.Element {
  const { job } = result;
  const id = fingerprint([job, done ? solutions.length : 0]);
  const input = solutions.length > 0 ? { job, solutions } : undefined;
  const { output, fresh } = useSystemAnalysis('remedies', id, input, undefined, 'remedies');
  return (
    <>
      {fresh &&
        output?.map((remedy, i) => (
          <RemedyButton key={i} patch={patchOfRemedy(result, remedy)}>
            {systemRemedyWords(remedy, result)}
          </RemedyButton>
        ))}
    </>
  );
}

export default function Outcome({ children }: { children?: ReactNode }): JSX.Element {
  const result = useSystemResult();
  const search = useSystemSearch();
  const failed = useApp((state) => needsRemedy(state.system, systemDiagnosisOf(state)));
  const remedies = result && search && failed && <Remedies result={result} search={search} />;
  return (
    <OutcomeOf statement={useSystemStatement()} remedies={remedies}>
      {children}
    </OutcomeOf>
  );
}
