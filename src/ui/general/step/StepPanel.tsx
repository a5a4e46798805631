import { useMemo, type JSX } from 'react';
import { methodTitle } from '../../../scene/methods';
import type { SystemResult } from '../../../solve/general/result';
import { useCalmSystem, type CalmSystem } from '../../../store/general/useSystem';
import { phasesOf, positionIn, timelineOf } from '../../../store/timeline';
import { Fold } from '../../common/Fold';
import { toned } from '../../common/theme';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { Numbers } from '../../step/Numbers';
import { Background, Line } from '../../step/parts';
import { useCurrentInSight } from '../../step/useCurrentInSight';
import { imposedWords } from '../cut/words';
import { Pattern } from './Pattern';
import { linesOf } from './presenters';
import { termsOf } from './terms';

/** A large step is set only once it is asked for. */
const Unabridged = ({ tex }: { tex: () => string }): JSX.Element => (
  <Numbers className="numbers">{useMemo(() => tex(), [tex])}</Numbers>
);

function Panel({ result, k, phase, stale }: CalmSystem & { result: SystemResult }): JSX.Element {
  const panel = useCurrentInSight(result, k, phase);
  const lines = useMemo(() => linesOf(result, k), [result, k]);
  const terms = useMemo(() => termsOf(result), [result]);
  return (
    <section
      ref={panel}
      className={stale ? 'step scroll stale' : 'step scroll'}
      aria-label="This step"
      tabIndex={0}
      style={toned(toneOf(result.job.settings))}
    >
      <h2>
        This step <span>{methodTitle(result.job.settings)}</span>
      </h2>
      {lines.length === 0 && <p className="note">The method could not start, so there is no step to show.</p>}
      {lines.map((line, i) => (
        <Line key={i} line={line} phases={phasesOf(result, k)} phase={phase}>
          {line.pattern && <Pattern result={result} />}
          {line.unabridged && (
            <Fold title="All the numbers of this step">
              <Unabridged tex={line.unabridged} />
            </Fold>
          )}
        </Line>
      ))}
      {result.job.system.infinite && (
        <p className="note">
          <Explained>{imposedWords(result)}</Explained>
        </p>
      )}
      {lines.length > 0 && <Background lines={lines} terms={terms} />}
    </section>
  );
}

export default function StepPanel(): JSX.Element | null {
  const calm = useCalmSystem();
  const { result } = calm;
  if (!result) return null;
  return <Panel {...calm} {...positionIn(result, { timeline: timelineOf(result), player: calm })} result={result} />;
}
