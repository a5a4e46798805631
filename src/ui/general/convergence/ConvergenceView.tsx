import type { JSX } from 'react';
import { jumpsWith } from '../../../expression/derivative';
import { entrySymbol } from '../../../expression/symbols';
import { uses } from '../../../methods/catalog';
import { fingerprint } from '../../../scene/job';
import type { SystemResult } from '../../../solve/general/result';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { ErrorPlot } from '../../views/convergence/ErrorPlot';
import { factorWords, STEP_EIGENVALUE } from '../../views/convergence/words';
import { Inapplicable } from '../../views/Inapplicable';
import { settledSolutions, Working } from '../../views/Working';
import { CutNote } from '../cut/CutNote';
import { errorNameOf, measureWords } from '../errorWords';
import type { SystemViewProps } from '../viewProps';

const CUT_ERROR = {
  limit: 'Its distance from its own limit does not include the cut error.',
  solution: 'Its distance from the solution as posed includes the cut error.',
  rule: '',
};

function hasJumps({ general: { equations, conditions }, job: { system } }: SystemResult): boolean {
  const entries = Array.from({ length: system.size * system.points.length }, (_, j) => entrySymbol(j));
  return [...equations.highest, ...conditions].some(({ tree }) => jumpsWith(tree, ...entries));
}

export default function ConvergenceView({ result: wanted, search, k }: SystemViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const input = solutions && { job: wanted.job, solutions, jumps: hasJumps(wanted) };
  const analysis = useSystemAnalysis('convergence', fingerprint([wanted.job, stage]), input, wanted);
  const { output, context: result } = analysis;
  const { history, job } = wanted;
  if (uses(job.settings.method, 'slope') && job.settings.start.length === 0)
    return (
      <Inapplicable why="All conditions are at the start, so nothing is free, and the first trajectory is the method’s limit. There are no steps to converge." />
    );
  if (history.iterates.length === 0)
    return <Inapplicable why="The run has no iterate, so there is no error to follow." />;
  if (!output) return <Working analysis={analysis} />;
  const theory =
    output.theory && factorWords(output.theory, STEP_EIGENVALUE, 'the box scheme’s J differs from the trajectory’s');
  return (
    <Working analysis={analysis}>
      <ErrorPlot
        run={output}
        theory={theory}
        errorName={errorNameOf(result)}
        tone={toneOf(result.job.settings)}
        k={k}
      />
      {output.against !== 'rule' && (
        <p className="note">
          <Explained>{measureWords(result)}</Explained>
        </p>
      )}
      <CutNote result={result} sequel={CUT_ERROR[output.against]}>
        The run solves
      </CutNote>
    </Working>
  );
}
