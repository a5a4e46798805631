import { useMemo, type CSSProperties, type JSX, type KeyboardEvent } from 'react';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { systemErrorsFor } from '../../../store/general/findings';
import { startNear } from '../../../store/general/restart';
import { useLive, type SystemSearch } from '../../../store/state';
import { findingOfSpectrum, levelsOf, type Level } from '../../../store/general/modes';
import { held, short } from '../../common/format';
import { toned } from '../../common/theme';
import { Explained } from '../../glossary/Explained';
import { failureWords, SearchControls } from '../../outcome/Solutions';
import { toneOf } from '../../presenters/table';
import { ModePicture } from './ModePicture';
import { evenSpacing } from './spread';
import { boundText, letterOf, spectrumWords } from './words';
import './ladder.css';

const WAYS: Record<string, number | undefined> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

/** The ladder is one stop of the Tab key, and the arrow keys climb it. */
function climb(event: KeyboardEvent): void {
  const way = WAYS[event.key];
  if (!way) return;
  event.preventDefault();
  event.stopPropagation();
  const rungs = [...event.currentTarget.querySelectorAll('button')];
  rungs[rungs.indexOf(event.target as HTMLButtonElement) + way]?.focus();
}

/** Where the eigenvalue of the iterate on show stands among the levels. */
function Pointer({ result, modes }: { result: SystemResult; modes: SystemSolution[] }): JSX.Element | null {
  const k = useLive((state) => state.player.k);
  const value = result.history.iterates.at(k)?.constants[0] ?? NaN;
  if (!Number.isFinite(value)) return null;
  const share = evenSpacing(modes.map(({ constants }) => constants[0])).shareOf(value);
  const words = `Iterate ${k} has ${letterOf(result)} = ${short(value, 6)}`;
  const style = { ...toned(toneOf(result.job.settings)), '--share': Math.max(0, Math.min(1, share)) };
  return <span className="ladder-pointer" role="img" aria-label={words} title={words} style={style as CSSProperties} />;
}

function Levels({ result, modes }: { result: SystemResult; modes: SystemSolution[] }): JSX.Element {
  const levels = useMemo(() => levelsOf(modes), [modes]);
  const errors = systemErrorsFor(result, modes);
  const approached = errors?.approaches ? errors.nearest : undefined;
  const nameOf = ({ eigenvalue }: Level, i: number): string =>
    `Start near mode ${i + 1}, ${letterOf(result)} = ${held(eigenvalue)} ${boundText(eigenvalue)}`;
  return (
    <div className="levels" role="toolbar" aria-label="Ladder of levels" aria-orientation="vertical" onKeyDown={climb}>
      {levels.map((level, i) => (
        <button
          key={i}
          className={level.repeats ? 'level repeats' : 'level'}
          tabIndex={level.mode === (approached ?? modes[0]) ? 0 : -1}
          aria-label={nameOf(level, i)}
          aria-current={level.mode === approached}
          title={nameOf(level, i)}
          onClick={() => startNear(result, level.mode, modes)}
        >
          <ModePicture mode={level.mode} />
          <span>{held(level.eigenvalue)}</span>
          <small>{boundText(level.eigenvalue)}</small>
        </button>
      ))}
      <Pointer result={result} modes={modes} />
    </div>
  );
}

/** What the search has found of an eigenproblem: a level for each mode, the lowest at the foot. */
export function Ladder({ result, search }: { result: SystemResult; search?: SystemSearch }): JSX.Element {
  const finding = useMemo(() => search && findingOfSpectrum(search, search.done), [search]);
  const words =
    failureWords(search) ?? (finding ? spectrumWords(finding, letterOf(result)) : 'Looking for eigenvalues…');
  const modes = search?.solutions ?? [];
  return (
    <div className="actions solutions spectrum">
      <span>
        <Explained>{modes.length > 0 ? `${words} Click one to start near it.` : words}</Explained>
      </span>
      {search && <SearchControls search={search} />}
      {modes.length > 0 && (
        <div className="ladder">
          <Levels result={result} modes={modes} />
          {finding?.end?.kind === 'continuous' && <span className="continuous">continuous spectrum</span>}
        </div>
      )}
    </div>
  );
}
