import type { JSX } from 'react';
import type { SearchFinding } from '../../findings/search';
import type { Shortfall } from '../../reference/types';
import { errorsFor, searchFindingFor, significantStart } from '../../store/findings';
import { startNear } from '../../store/restart';
import { searchAgain, stopSearch } from '../../store/searching';
import { useShown } from '../../store/panels';
import { searchOf, useApp, type Search } from '../../store/state';
import type { Result } from '../../solve/result';
import { counted, short } from '../common/format';
import { sliceOf } from '../../solve/slice';
import { Explained } from '../glossary/Explained';
import { pendingText } from './useStatement';

const MOST_BUTTONS = 5;

/** Each follows "cut short: ". */
export const REASONS: Record<Shortfall, string> = {
  stopped: 'it was stopped',
  count: 'it keeps no more solutions than that',
  complex: 'it met more complex eigenvalues than it keeps',
  work: 'it reached its limit of work',
  mesh: 'it would need a finer mesh than it can hold',
  landmarks: 'it could not locate every jump and spike in the equation, and may have overlooked one',
  'round-off': 'the problem magnifies rounding errors too much',
  unconfirmed: 'it met signs of a solution that it could not confirm',
  tail: 'it met a curve that would not settle as the cut moved out',
  order: 'it finds them in order only where the eigenvalue enters as one power, or as a power and its square',
  domain: 'it could not follow every curve, as happens where the equation is undefined, infinite or very steep',
};

export const found = (count: number): string => `Found ${counted(count, 'solution')}`;

export function searchFindingWords(finding: SearchFinding): string {
  switch (finding.kind) {
    case 'looking':
      return finding.count > 0 ? `${found(finding.count)} so far.` : 'Looking for solutions…';
    case 'continuum':
      return 'The solutions form a continuum, a whole family, so no single one is drawn.';
    case 'none':
      return finding.resonant
        ? 'No solution was found. To within rounding, this linear problem is at resonance: no curve that obeys the equation meets the conditions.'
        : 'No solution was found. The search ran to its end, which is evidence but not proof.';
    case 'unique':
      return finding.linear
        ? `${found(1)}. There is no other: the problem is linear and not at resonance.`
        : `${found(1)}. There is no other: the right side never falls as the unknown rises.`;
    case 'some':
      return `${found(finding.count)}. The search ran to its end, but cannot rule out others.`;
    case 'cut-short':
      return finding.count > 0
        ? `${found(finding.count)}, and there may be more. The search was cut short: ${REASONS[finding.shortfall]}.`
        : `The search cannot tell whether the problem can be solved. It was cut short: ${REASONS[finding.shortfall]}.`;
  }
}

export const failureWords = (search: Search<unknown> | undefined): string | undefined =>
  search?.failure ? `The search for solutions failed. ${search.failure}` : undefined;

/** What the search has found. It claims no more than that, unless a theorem does. */
export function searchWords(result: Result, search: Search | undefined): string {
  return failureWords(search) ?? searchFindingWords(searchFindingFor(result, search));
}

export function SearchControls({
  search: { done, progress, shortfall },
}: {
  search: Search<unknown>;
}): JSX.Element | null {
  if (done) return shortfall === 'stopped' ? <button onClick={searchAgain}>Search again</button> : null;
  if (progress === undefined) return null;
  return (
    <>
      <progress aria-label="Progress of the search" value={progress} />
      <button onClick={stopSearch}>Stop</button>
    </>
  );
}

interface Props<One> {
  words: string;
  search?: Search<One>;
  /** The solutions in order, by the number that `name` names and `wording` writes. */
  sorted: One[];
  name: string;
  wording(solution: One): string;
  approached?: One;
  start(solution: One): void;
}

export function FoundSolutions<One>({
  words,
  search,
  sorted,
  name,
  wording,
  approached,
  start,
}: Props<One>): JSX.Element {
  return (
    <div className="actions solutions">
      <span>
        <Explained>{words}</Explained>
      </span>{' '}
      {sorted.length > 1 && <span>Start near {name}</span>}
      {sorted.length > MOST_BUTTONS ? (
        <select
          aria-label="Start near a solution"
          value={approached ? sorted.indexOf(approached) : -1}
          onChange={({ target }) => start(sorted[Number(target.value)])}
        >
          <option value={-1} disabled>
            choose
          </option>
          {sorted.map((solution, i) => (
            <option key={i} value={i}>
              {wording(solution)}
            </option>
          ))}
        </select>
      ) : (
        sorted.length > 1 &&
        sorted.map((solution, i) => (
          <button
            key={i}
            aria-label={`Start near ${wording(solution)}`}
            aria-current={solution === approached}
            onClick={() => start(solution)}
          >
            {wording(solution)}
          </button>
        ))
      )}
      {search && <SearchControls search={search} />}
    </div>
  );
}

/** Whether the page may tell of the solutions now. */
export function useSolutionsTold(): boolean {
  const [told, shown, pending] = [useShown('outcome'), useShown('solution'), useApp(pendingText)];
  return told && shown && !pending;
}

export function Solutions(): JSX.Element | null {
  const result = useApp((state) => state.result);
  const search = useApp(searchOf);
  if (!useSolutionsTold() || !result) return null;
  const solutions = search?.solutions ?? [];
  const { free } = sliceOf(result);
  const errors = errorsFor(result, search?.solutions);
  return (
    <FoundSolutions
      words={searchWords(result, search)}
      search={search}
      sorted={solutions.toSorted((one, other) => free.of(one) - free.of(other))}
      name={free.name}
      wording={(solution) => short(significantStart(free.of(solution), solution), 4)}
      approached={errors?.approaches ? errors.nearest : undefined}
      start={(solution) => startNear(result, solution, solutions)}
    />
  );
}
