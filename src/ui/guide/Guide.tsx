import type { JSX } from 'react';
import { proseOf, runsOf } from '../../lessons/prose';
import { methodTitle, ruleTitles } from '../../scene/methods';
import { jobOf } from '../../scene/pairing';
import { isMovable } from '../../scene/panels';
import { randomOnes } from '../../scene/parameters';
import type { Reading } from '../../scene/read';
import { isAsking } from '../../store/panels';
import { useApp } from '../../store/state';
import { Statement } from '../common/Statement';
import { Exercise } from '../exercise/Exercise';
import { Seed } from '../exercise/Seed';
import { Explained } from '../glossary/Explained';
import { Symbols } from '../glossary/Symbols';
import { CountFields } from '../problem/MethodFields';
import { Aiming } from './Aiming';
import { Title } from './GuideIfAny';
import { Prediction } from './Prediction';
import { Paragraphs } from './Prose';

export interface GuideProps {
  /** What it shows besides the note and the questions, since nothing else on the page does. */
  parts: ('title' | 'statement' | 'method')[];
}

function methodOf(reading: Reading): string {
  const job = jobOf(reading);
  if (reading.roots?.job) return ruleTitles[reading.roots.job.settings.linearization];
  return job ? methodTitle(job.settings) : '';
}

function SymbolsRead(): JSX.Element {
  const scene = useApp((state) => state.reading.scene);
  const asking = useApp(isAsking);
  const read = asking || scene.predict === 'aim' ? [scene.note ?? ''] : proseOf(scene);
  return (
    <Symbols formulas={read.flatMap((prose) => runsOf(prose)).flatMap(({ text, maths }) => (maths ? text : []))} />
  );
}

/** What the author of a scene says and asks. */
export default function Guide({ parts }: GuideProps): JSX.Element {
  const reading = useApp((state) => state.reading);
  const visit = useApp((state) => state.visit);
  const { guide, ask, parameters, mode, scene, place } = reading;
  const { note, prediction, glossary } = guide;
  // A question names its method in full.
  const method = parts.includes('method') && !ask && !reading.hidden.includes('method') && methodOf(reading);
  const stated = parts.includes('statement') && (reading.source ?? reading.general?.source ?? reading.roots);
  const asked = `${visit} ${scene.page} ${prediction?.kind}`;
  return (
    <div className="guide">
      {parts.includes('title') && <Title />}
      {(stated || method) && (
        <div className={stated ? 'guide-problem' : undefined}>
          {stated && <Statement region />}
          {method && (
            <p className="note">
              <Explained>{method}</Explained>
            </p>
          )}
        </div>
      )}
      {note && (
        <div className="guide-note" aria-live={place?.editing ? 'off' : 'polite'}>
          <Paragraphs key={asked}>{note}</Paragraphs>
        </div>
      )}
      {method && mode === 'full' && isMovable(reading, 'method') && <CountFields />}
      {randomOnes(parameters).length > 0 && <Seed key={visit} />}
      {ask && <Exercise key={`${visit} ${ask} ${scene.page}`} ask={ask} />}
      {prediction?.kind === 'aim' ? (
        <Aiming key={asked} prediction={prediction} />
      ) : (
        prediction && <Prediction key={asked} kind={prediction.kind} prediction={prediction} />
      )}
      {glossary && mode === 'full' && <SymbolsRead />}
    </div>
  );
}
