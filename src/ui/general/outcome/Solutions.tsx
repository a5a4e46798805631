import type { JSX } from 'react';
import { freeEntries, totalOrder } from '../../../numerics/general/system';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { knownStartOf, systemErrorsFor } from '../../../store/general/findings';
import { startNear } from '../../../store/general/restart';
import { useSystemResult, useSystemSearch } from '../../../store/general/useSystem';
import { short } from '../../common/format';
import { FoundSolutions, useSolutionsTold } from '../../outcome/Solutions';
import { startName } from './names';
import { systemSearchWords } from './searchWords';

const BUTTON_DIGITS = 4;
const CONSTANT_DIGITS = 7;

/** The free entry that tells the most solutions apart. A constant comes first, as it is what was asked for. */
function tellingEntry({ job: { system } }: SystemResult, starts: number[][]): number {
  const distinct = (entry: number): number => new Set(starts.map((start) => start[entry])).size;
  const isConstant = (entry: number): number => Number(entry >= totalOrder(system));
  return freeEntries(system).sort((i, j) => distinct(j) - distinct(i) || isConstant(j) - isConstant(i))[0] ?? 0;
}

function constantWords(result: SystemResult, solution: SystemSolution | undefined, isOnlyOne: boolean): string {
  if (!solution?.constants.length) return '';
  const values = knownStartOf(solution, CONSTANT_DIGITS)
    .map(({ value, digits }, entry) => `${startName(result, entry)} = ${short(value, digits)}`)
    .slice(solution.curves.length);
  return ` The one ${isOnlyOne ? 'found' : 'that this run approaches'} has ${values.join(', ')}.`;
}

export default function Solutions(): JSX.Element | null {
  const result = useSystemResult();
  const search = useSystemSearch();
  if (!useSolutionsTold() || !result) return null;
  const solutions = search?.solutions ?? [];
  const errors = systemErrorsFor(result, search?.solutions);
  const approached = errors?.approaches ? errors.nearest : undefined;
  const isOnlyOne = solutions.length === 1;
  const starts = solutions.map((solution) => knownStartOf(solution, BUTTON_DIGITS).map(({ value }) => value));
  const entry = tellingEntry(result, starts);
  const valueOf = (solution: SystemSolution): number => starts[solutions.indexOf(solution)][entry];
  return (
    <FoundSolutions
      words={
        systemSearchWords(result, search) + constantWords(result, isOnlyOne ? solutions[0] : approached, isOnlyOne)
      }
      search={search}
      sorted={solutions.toSorted((one, other) => valueOf(one) - valueOf(other))}
      name={startName(result, entry)}
      wording={(solution) => short(valueOf(solution), BUTTON_DIGITS)}
      approached={approached}
      start={(solution) => startNear(result, solution, solutions)}
    />
  );
}
