import { useMemo, type JSX } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { uses } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import { isAsking, isShown, useShown } from '../../../store/panels';
import { getState, isCurrent, systemSearchOf, useLive, type AppState } from '../../../store/state';
import { short } from '../../common/format';
import { Caption, FigureTools } from '../../figure/Fittings';
import { headlineOf } from '../../outcome/sentences';
import { RunColumn } from '../../versus/RunColumn';
import { haveMerged } from './errorPlot';
import { systemSidesOf, zoomedFrames } from './figureOf';
import { Plots } from './Plots';
import { freeValuesOf } from './starts';
import { Switch } from './Switch';
import { Tracks } from './Tracks';
import './figure.css';

/** All that the pictures depend on. */
function inputsOf(state: AppState): unknown[] {
  const { system, systemAnswer, zoomed, reading, player } = state;
  const shown = [reading.plot, reading.scene.draw, isAsking(state), isShown(state, 'solution')];
  // A search's news of its progress alone changes no picture.
  const { solutions, done } = systemSearchOf(state) ?? {};
  return [system, solutions, done, systemAnswer, zoomed, ...shown, player.k, player.phase, player.preview];
}

/** How one of two runs starts. `borrowed` says that it takes its start from the other. */
function startWords(result: SystemResult, borrowed: boolean): string {
  const { settings, guess } = result.job;
  if (uses(settings.method, 'guess'))
    return borrowed ? 'From the same trajectory 0' : guess ? 'From the guess' : 'From the default guess';
  if (borrowed) return 'From the start of that curve 0';
  const free = freeValuesOf(result);
  return free.length === 1 ? `From ${free[0].name} = ${short(settings.start[0], 4)}` : 'From the starting values';
}

/** The figure of a general problem: its run, or two side by side. */
export default function Figure(): JSX.Element {
  const inputs = useLive(useShallow(inputsOf));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the inputs stand for the state
  const sides = useMemo(() => systemSidesOf(getState()), [inputs]);
  const stale = useLive((state) => !isCurrent(state) && !state.dragging);
  const window = useLive((state) => state.reading.window);
  const tools = useShown('tools');
  const own = sides.at(0);
  if (!own) return <figure className="figure" aria-label="Trajectories" />;

  const { result, choice } = own.subject;
  const merged = sides.every(({ subject, plots }) => haveMerged(subject, zoomedFrames(plots, window)));
  const classes = ['figure', 'general', result.beside && 'versus', stale && 'stale'];
  return (
    <figure className={classes.filter(Boolean).join(' ')} aria-label="Trajectories">
      {tools && <Switch equations={result.general.equations} choice={choice} merged={merged} />}
      {result.beside ? (
        <div className="runs">
          {sides.map((side, n) => {
            const run = side.subject.result;
            const start = startWords(run, n > 0 && result.beside?.borrowsStart === true);
            const end = side.ended ? headlineOf(run.history) : undefined;
            return (
              <RunColumn key={n} variant={run.job.settings} start={start} end={end} caption={side.caption}>
                <Plots side={side} own={n === 0} />
              </RunColumn>
            );
          })}
        </div>
      ) : (
        <div className="figure-plot">
          <Plots side={own} own />
          <FigureTools zoomable={choice.kind !== 'error' && own.zoomable && !window} />
        </div>
      )}
      <Tracks subject={own.subject} />
      {!result.beside && <Caption>{own.caption}</Caption>}
    </figure>
  );
}
