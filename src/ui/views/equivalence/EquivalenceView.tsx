import { useMemo, useState, type JSX } from 'react';
import type { ClaimName, Start } from '../../../analysis/equivalence';
import { trailingDifference } from '../../../numerics/differences';
import { fingerprint } from '../../../scene/job';
import { uses } from '../../../methods/catalog';
import { choose } from '../../../store/editing';
import { errorsFor } from '../../../store/findings';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { Claims } from './Claims';
import { PairPlot } from './PairPlot';
import { claimWords, inexactWords, startWords } from './words';

function startAt({ slope, through }: Start): void {
  choose({
    ...(slope !== undefined && { slope: String(slope) }),
    ...(through && { guess: `through(${through.join(';')})` }),
  });
}

export default function EquivalenceView({ result: wanted, search, k }: ViewProps): JSX.Element {
  const [picked, pick] = useState<ClaimName>();
  const {
    job,
    reading: { form },
  } = wanted;
  const solution = errorsFor(wanted, search?.solutions)?.nearest ?? search?.solutions[0];
  const id = fingerprint([job, form, solution?.slope, solution?.u[0]]);
  const analysis = useAnalysis('equivalence', id, { job, form, solution }, wanted);
  const { output, context: result } = analysis;
  const { method, linearization } = result.job.settings;
  const name = picked ?? (uses(method, 'guess') ? 'superposition' : linearization);
  const claim = output?.claims.find((one) => one.name === name);
  const pairs = useMemo(
    () => (output && claim ? claim.pairs.map(({ curves }) => curves.map((y) => ({ x: output.x, y }))) : []),
    [output, claim],
  );
  if (!output || !claim) return <Working analysis={analysis} />;

  const { names } = result.reading;
  const start = output.claims.find((row) => row.start)?.start;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{claimWords(claim, inexactWords(claim, result))}</Explained>
      </p>
      {start && (
        <div className="actions note">
          {!claim.start && 'For the rows where a method fails:'}
          <button onClick={() => startAt(start)}>{startWords(start, result)}</button>
        </div>
      )}
      <div className="beside">
        <div className="with-switch">
          <Switch
            label="Form of the theorems"
            options={{ exact: 'exact form', 'second-order': 'O(h²) form' }}
            value={form}
            onChange={(form) => choose({ form }, 'stay')}
          />
          <PairPlot {...{ name, pairs, k, linearization }} titles={{ x: names.x, y: names.u }} interval={output.x} />
        </div>
        <Claims
          claims={output.claims}
          chosen={name}
          onPick={pick}
          schemes={
            form === 'exact'
              ? `semi-implicit Euler, ${trailingDifference(job.settings.direction)} differences`
              : 'Runge–Kutta 4, central differences'
          }
          remarks={form === 'exact' ? { superposition: 'O(h²) form' } : undefined}
        />
      </div>
      <Citation />
    </Working>
  );
}
