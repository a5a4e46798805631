import type { JSX } from 'react';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { knownStartOf, systemErrorsFor } from '../../../store/general/findings';
import { startNear } from '../../../store/general/restart';
import { useSystemResult, useSystemSearch } from '../../../store/general/useSystem';
import { short } from '../../common/format';
import { FoundSolutions, useSolutionsTold } from '../../outcome/Solutions';
import { freeValuesOf, type Start } from '../figure/starts';
import { Ladder } from '../modes/Ladder';
import { systemSearchWords } from './searchWords';

const BUTTON_DIGITS = 4;
const CONSTANT_DIGITS = 7;

/** The free value that tells the most solutions apart. A constant comes first, as it is what was asked for. */
function mostTelling(result: SystemResult, starts: number[][]): Pick<Start, 'entry' | 'name'> {
  const distinct = ({ entry }: Start): number => new Set(starts.map((start) => start[entry])).size;
  const ranked = freeValuesOf(result).sort(
    (one, other) => distinct(other) - distinct(one) || Number(other.constant) - Number(one.constant),
  );
  return ranked[0] ?? { entry: 0, name: result.general.equations.entries[0].text };
}

function constantWords(result: SystemResult, solution: SystemSolution | undefined, isOnlyOne: boolean): string {
  if (!solution?.constants.length) return '';
  const known = knownStartOf(solution, CONSTANT_DIGITS);
  const values = freeValuesOf(result)
    .filter(({ constant }) => constant)
    .map(({ name, entry }) => `${name} = ${short(known[entry].value, known[entry].digits)}`);
  return ` The one ${isOnlyOne ? 'found' : 'that this run approaches'} has ${values.join(', ')}.`;
}

export default function Solutions(): JSX.Element | null {
  const result = useSystemResult();
  const search = useSystemSearch();
  if (!useSolutionsTold() || !result) return null;
  if (result.job.system.modes) return <Ladder result={result} search={search} />;
  const solutions = search?.solutions ?? [];
  const errors = systemErrorsFor(result, search?.solutions);
  const approached = errors?.approaches ? errors.nearest : undefined;
  const isOnlyOne = solutions.length === 1;
  const starts = solutions.map((solution) => knownStartOf(solution, BUTTON_DIGITS).map(({ value }) => value));
  const { entry, name } = mostTelling(result, starts);
  const valueOf = (solution: SystemSolution): number => starts[solutions.indexOf(solution)][entry];
  return (
    <FoundSolutions
      words={
        systemSearchWords(result, search) + constantWords(result, isOnlyOne ? solutions[0] : approached, isOnlyOne)
      }
      search={search}
      sorted={solutions.toSorted((one, other) => valueOf(one) - valueOf(other))}
      name={name}
      wording={(solution) => short(valueOf(solution), BUTTON_DIGITS)}
      approached={approached}
      start={(solution) => startNear(result, solution, solutions)}
    />
  );
}
