import type { JSX } from 'react';
import { changeOfScene } from '../../solve/remedy';
import { fingerprint } from '../../scene/job';
import { limits, type Patch } from '../../scene/keys';
import { choose } from '../../store/editing';
import { isLocked } from '../../store/panels';
import { getState, type Search } from '../../store/state';
import type { Result } from '../../solve/result';
import { useAnalysis } from '../../store/useAnalysis';
import { sliceOf } from '../../solve/slice';
import { remedyWords } from './remedyWords';

/** A remedy that would change a locked key is not offered. */
export function RemedyButton({ patch, children }: { patch: Patch; children: string }): JSX.Element | null {
  if (Object.keys(patch).some((key) => isLocked(getState(), key))) return null;
  return (
    <button className="remedy" onClick={() => choose(patch)}>
      {children}
    </button>
  );
}

/** Ways out of a run that found no solution. Each has been tried in the background, and ended near a solution. */
export function Remedies({ result, search }: { result: Result; search: Search }): JSX.Element {
  const { job } = result;
  const { solutions } = search;
  const worthTrying = solutions.length > 0;
  const id = fingerprint([job, search.done ? solutions.length : 0]);
  const { output, fresh } = useAnalysis(
    'remedies',
    id,
    worthTrying ? { job, solutions, allowance: limits } : undefined,
    undefined,
  );
  return (
    <>
      {fresh &&
        output?.map((remedy, i) => (
          <RemedyButton key={i} patch={changeOfScene(remedy)}>
            {remedyWords(remedy, result, sliceOf(result).free.name)}
          </RemedyButton>
        ))}
    </>
  );
}
