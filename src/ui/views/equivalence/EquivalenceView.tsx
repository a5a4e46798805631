import { useCallback, useState, type JSX } from 'react';
import type { Claim, ClaimName, Start } from '../../../analysis/equivalence';
import { trailingDifference } from '../../../numerics/differences';
import { fingerprint } from '../../../scene/job';
import { uses } from '../../../methods/catalog';
import { choose } from '../../../store/editing';
import { errorsFor } from '../../../store/findings';
import { useAnalysis } from '../../../store/useAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { magnitude } from '../../common/format';
import { toneOf } from '../../presenters/table';
import { nameCurves } from '../../figure/labels';
import { line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { extent, padded, type Scale } from '../../plot/scale';
import { Switch } from '../Switch';
import { Working, type ViewProps } from '../Working';
import { claimWords, dropoutNote, startWords, wordings } from './words';

function startAt({ slope, through }: Start): void {
  choose({
    ...(slope !== undefined && { slope: String(slope) }),
    ...(through && { guess: `through(${through.join(';')})` }),
  });
}

function Gaps({ claim }: { claim: Claim }): JSX.Element {
  if (claim.dropouts.length > 0)
    return (
      <td colSpan={2} className="words">
        <small>{dropoutNote(claim.dropouts)}</small>
      </td>
    );
  return (
    <>
      <td>{magnitude(claim.difference)}</td>
      <td>{magnitude(claim.finer)}</td>
    </>
  );
}

export default function EquivalenceView({ result: wanted, search, ...position }: ViewProps): JSX.Element {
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
  const k = Math.max(0, Math.min(position.k, (claim?.pairs.length ?? 0) - 1));
  const draw = useCallback(
    (scale: Scale) => {
      const [x, pair] = [output?.x, claim?.pairs.at(k)?.curves];
      if (!x || !pair) return { still: [] };
      const tone = toneOf({
        method: 'shooting',
        linearization: name === 'newton' || name === 'picard' || name === 'constant-slope' ? name : linearization,
      });
      const [one, other] = wordings[name].sides.map((side) => (name === 'limit' ? side : `${side} ${k}`));
      return {
        still: [
          line(x, pair[0], { name: one, tone, width: 7, opacity: 0.35 }),
          line(x, pair[1], { name: other, tone: 'ink', width: 2, dash: 'dot' }),
          ...nameCurves(
            [
              { x, y: pair[0], text: one, tone },
              { x, y: pair[1], text: other, tone: 'ink' },
            ],
            [],
            scale,
          ),
        ],
      };
    },
    [output, claim, name, k, linearization],
  );
  if (!output || !claim) return <Working analysis={analysis} />;

  const { names } = result.reading;
  const start = output.claims.find((row) => row.start)?.start;
  const frame = {
    x: { range: padded(extent(output.x), 0.02), title: names.x },
    y: {
      range: padded(extent(...claim.pairs.slice(0, Math.max(3, k + 1)).flatMap(({ curves }) => curves)), 0.2),
      title: names.u,
    },
  };
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{claimWords(claim, result)}</Explained>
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
          <Plot frame={frame} draw={draw} description={`${wordings[name].title}: the two curves overlaid`} />
        </div>
        <table aria-label="Theorems" className="clickable">
          <thead>
            <tr>
              <th className="words">
                {form === 'exact'
                  ? `semi-implicit Euler, ${trailingDifference(job.settings.direction)} differences`
                  : 'Runge–Kutta 4, central differences'}
              </th>
              <th>apart</th>
              <th>at h/2</th>
            </tr>
          </thead>
          <tbody>
            {output.claims.map((row) => (
              <tr key={row.name} aria-current={row === claim || undefined} onClick={() => pick(row.name)}>
                <td className="words">
                  <button>
                    {wordings[row.name].title}
                    {form === 'exact' && row.name === 'superposition' && <small> (O(h²) form)</small>}
                  </button>
                </td>
                <Gaps claim={row} />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Citation />
    </Working>
  );
}
