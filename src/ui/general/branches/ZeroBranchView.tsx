import { useCallback, useMemo, type JSX } from 'react';
import { rangeOver } from '../../../numerics/spread';
import type { SystemResult } from '../../../solve/general/result';
import { startNear } from '../../../store/general/restart';
import { useShown } from '../../../store/panels';
import type { SystemSearch } from '../../../store/state';
import { distinctEigenvalues, findingOfSpectrum, modeNearest } from '../../../store/general/modes';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { dots, line, type Frame } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import type { Pixel, Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import { Inapplicable } from '../../views/Inapplicable';
import { axisOver } from '../modes/spread';
import { eigenvalueTexts, letterOf, spectrumWords } from '../modes/words';
import type { SystemViewProps } from '../viewProps';

const HEIGHT: Frame['y'] = { range: [-1, 1], title: 'multiple of the mode' };

function Forks({ result, search, k }: { result: SystemResult; search: SystemSearch; k: number }): JSX.Element {
  const modes = search.solutions;
  const eigenvalues = useMemo(() => distinctEigenvalues(modes), [modes]);
  const letter = letterOf(result);
  const range = rangeOver(eigenvalues);
  const now = result.history.iterates.at(k)?.constants[0] ?? NaN;
  const tone = toneOf(result.job.settings);
  const draw = useCallback(
    ({ frame }: Scale) => ({
      still: [
        line(frame.x.range, [0, 0], { name: 'zero solution', tone: 'ink', width: 2 }),
        ...eigenvalues.map((at) => line([at, at], frame.y.range, { name: 'branch', tone: 'ink', width: 2 })),
        line([now, now], frame.y.range, { name: 'this iterate', tone, width: 2, dash: 'dot' }),
        dots(
          eigenvalues,
          eigenvalues.map(() => 0),
          { name: 'eigenvalue', tone: 'miss', size: 10 },
        ),
      ],
    }),
    [eigenvalues, now, tone],
  );
  function load({ x }: Pixel, scale: Scale): void {
    const mode = modeNearest(modes, scale.x.fromPixel(x));
    if (mode) startNear(result, mode, modes);
  }
  return (
    <div className="view-body">
      <p className="lead">
        <Explained>
          {`Zero is a solution for every ${letter}. A branch leaves it at each eigenvalue, ${letter} = ${eigenvalueTexts(modes)}. It is upright, since every multiple of a mode is a solution too.`}
        </Explained>
      </p>
      <Plot
        frame={{ x: axisOver(eigenvalues, range, letter), y: HEIGHT }}
        draw={draw}
        onPick={load}
        description={`The zero solution along ${letter}, with an upright branch at each eigenvalue`}
      />
      <p className="note">
        <Explained>
          {`${spectrumWords(findingOfSpectrum(search, search.done), letter)} ${range[0] <= now && now <= range[1] ? `The dotted line is iterate ${k}’s ${letter} = ${short(now, 4)}. ` : ''}Click a branch to start near it.`}
        </Explained>
      </p>
    </div>
  );
}

/** The solutions of an eigenproblem against its eigenvalue. */
export function ZeroBranchView({ result, search, k }: SystemViewProps): JSX.Element {
  const letter = letterOf(result);
  if (!useShown('solution'))
    return <Inapplicable why="The branches leave zero at the eigenvalues, which are hidden." />;
  if (!search) return <p className="lead">Working…</p>;
  if (search.solutions.length > 0) return <Forks result={result} search={search} k={k} />;
  const found = spectrumWords(findingOfSpectrum(search, search.done), letter);
  return (
    <Inapplicable why={`Zero is a solution for every ${letter}, and branches leave it at the eigenvalues. ${found}`} />
  );
}
