import type { JSX } from 'react';
import { methodTitle } from '../../scene/methods';
import type { Result } from '../../solve/result';
import { useApp } from '../../store/state';
import { phasesOf, positionIn, timelineOf } from '../../store/timeline';
import { Fold } from '../common/Fold';
import { Formula } from '../common/Tex';
import { toned } from '../common/theme';
import { useCalmResult, type Calm } from '../common/useCalmResult';
import { presenterOf, stepOf, tellingOf, toneOf } from '../presenters/table';
import { PointableRows } from '../stencil/PointableRows';
import { RowCard } from '../stencil/RowCard';
import { Background, Line } from './parts';
import { termsOf } from './terms';
import { useCurrentInSight } from './useCurrentInSight';

function Panel({ result, k, phase, stale }: Calm & { result: Result }): JSX.Element {
  // A table can spare the height that a whole system needs, and a plot cannot.
  const roomy = useApp(({ reading }) => reading.view === 'table');
  const panel = useCurrentInSight(result, k, phase);
  const telling = tellingOf(result);
  const step = stepOf(result, k);
  const lines = step ? telling.lines(step) : [];
  const system = step && presenterOf(result.job.settings.method).firstOrder?.(step);
  const phases = phasesOf(result, k);
  return (
    <section
      ref={panel}
      className={`step scroll${stale ? ' stale' : ''}${roomy && result.finding.direct ? ' whole-system' : ''}`}
      aria-label="This step"
      tabIndex={0}
      style={toned(toneOf(result.job.settings))}
    >
      <h2>
        This step <span>{telling.title ?? methodTitle(result.job.settings)}</span>
      </h2>
      {lines.map((line, i) => {
        const { numbers, rows } = line;
        const pointable = (typeset: JSX.Element): JSX.Element =>
          numbers && rows && telling.row ? (
            <PointableRows result={result} rows={rows} tex={numbers}>
              {typeset}
            </PointableRows>
          ) : (
            typeset
          );
        return <Line key={i} line={line} phases={phases} phase={phase} wrap={pointable} />;
      })}
      <Background lines={lines} terms={termsOf(result, k)}>
        {system && (
          <Fold title="The first-order system that is integrated">
            {system.map((tex) => (
              <Formula key={tex}>{tex}</Formula>
            ))}
          </Fold>
        )}
      </Background>
      {step && telling.row && <RowCard result={result} k={k} />}
    </section>
  );
}

export function StepPanel(): JSX.Element | null {
  const calm = useCalmResult();
  const { result } = calm;
  if (!result) return null;
  return <Panel {...calm} {...positionIn(result, { timeline: timelineOf(result), player: calm })} result={result} />;
}
