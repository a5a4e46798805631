import type { JSX } from 'react';
import { methodTitle } from '../../scene/methods';
import type { Result } from '../../solve/result';
import { useApp } from '../../store/state';
import { phasesOf, positionIn, timelineOf } from '../../store/timeline';
import { Fold } from '../common/Fold';
import { Icon } from '../common/Icon';
import { Formula } from '../common/Tex';
import { toned } from '../common/theme';
import { useCalmResult, type Calm } from '../common/useCalmResult';
import { Explained } from '../glossary/Explained';
import { Symbols } from '../glossary/Symbols';
import { presenterOf, stepOf, tellingOf, toneOf } from '../presenters/table';
import type { StepLine } from '../presenters/types';
import { PointableRows } from '../stencil/PointableRows';
import { RowCard } from '../stencil/RowCard';
import { Numbers } from './Numbers';
import { termsOf } from './terms';
import { useCurrentInSight } from './useCurrentInSight';

interface LineProps {
  result: Result;
  line: StepLine;
  current: boolean;
  toCome: boolean;
}

function Line({ result, line: { general, numbers, rows, note }, current, toCome }: LineProps): JSX.Element {
  const later = toCome ? ' to-come' : '';
  const typeset = numbers && <Numbers className={`numbers${later}`}>{numbers}</Numbers>;
  return (
    <div className={current ? 'step-line current' : 'step-line'}>
      <Formula>{general}</Formula>
      {numbers && rows && tellingOf(result).row ? (
        <PointableRows result={result} rows={rows} tex={numbers}>
          {typeset}
        </PointableRows>
      ) : (
        typeset
      )}
      {note && (
        <p className={`step-note${later}`}>
          <Explained>{note}</Explained>
        </p>
      )}
    </div>
  );
}

function Panel({ result, k, phase, stale }: Calm & { result: Result }): JSX.Element {
  // A table can spare the height that a whole system needs, and a plot cannot.
  const roomy = useApp(({ reading }) => reading.view === 'table');
  const panel = useCurrentInSight(result, k, phase);
  const telling = tellingOf(result);
  const step = stepOf(result, k);
  const lines = step ? telling.lines(step) : [];
  const background = [...lines.flatMap(({ details = [] }) => details), ...termsOf(result, k)];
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
      {lines.map((line, i) => (
        <Line
          key={i}
          result={result}
          line={line}
          current={line.phase === phases[phase]}
          toCome={phases.indexOf(line.phase) > phase}
        />
      ))}
      <div className="step-background">
        <Symbols formulas={lines.map(({ general }) => general)} />
        <details className="fold">
          <summary>
            <Icon name="next" />
            The formulas behind these
          </summary>
          {background.map((tex, i) => (
            <Formula key={i}>{tex}</Formula>
          ))}
          <Symbols formulas={background} />
        </details>
        {system && (
          <Fold title="The first-order system that is integrated">
            {system.map((tex) => (
              <Formula key={tex}>{tex}</Formula>
            ))}
          </Fold>
        )}
      </div>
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
