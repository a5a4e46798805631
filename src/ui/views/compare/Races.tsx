import { useCallback, useState, type JSX } from 'react';
import type { Race, Standing } from '../../../analysis/compare';
import { catalog, isDamped, uses, type Variant } from '../../../methods/catalog';
import { methodTitle } from '../../../scene/methods';
import { choose } from '../../../store/editing';
import { Explained } from '../../glossary/Explained';
import { counted } from '../../common/format';
import { presenterOf, toneOf } from '../../presenters/table';
import { outcomeTitles } from '../../outcome/sentences';
import { dashes, dots, line, type Dash } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive } from '../../plot/scale';
import { Switch } from '../Switch';

const steps = ({ errors }: Race): number => Math.max(0, errors.length - 1);
const cost = ({ evaluations }: Race): number => evaluations.at(-1) ?? 0;

function sentence(races: Race[]): string {
  const finished = races.filter(({ standing }) => standing !== 'failed');
  const near = races.filter(({ standing }) => standing === 'near').sort((a, b) => cost(a) - cost(b));
  if (finished.length === 0) return `None of the ${races.length} methods meets its stopping rule from these starts.`;
  const tally = `${finished.length} of ${races.length} ${finished.length === 1 ? 'meets its' : 'meet their'} stopping rule`;
  if (near.length === 0) {
    return finished.every(({ standing }) => standing === 'far')
      ? `${tally}, but none ends near a solution that was found.`
      : `${tally}, but none could be checked against a solution.`;
  }
  const ending = near.length === 1 ? 'ends' : 'end';
  const share = near.length === finished.length ? `and ${ending}` : `and ${near.length} of those ${ending}`;
  return `${tally}, ${share} near a solution. Cheapest is ${methodTitle(near[0])}, with ${counted(cost(near[0]), 'evaluation')}.`;
}

const dashOf = (race: Race): Dash | undefined => (isDamped(race) ? 'sparse' : presenterOf(race.method).dash);

const CAVEATS: Record<Standing, string> = { near: '', failed: '', far: ', but far off', unchecked: ', unchecked' };

function Row({ race, chosen }: { race: Race; chosen: boolean }): JSX.Element {
  const { method, linearization } = race;
  const dash = dashOf(race);
  const choice = { method, ...(uses(method, 'linearization') && { linearization }) };
  return (
    <tr
      aria-current={chosen || undefined}
      onClick={() => chosen || choose({ ...choice, damping: isDamped(race) ? race.damping : undefined })}
    >
      <td className="words">
        <button>
          <svg width="26" height="8" aria-hidden="true">
            <path
              d="M0 4h26"
              stroke={`var(--${toneOf(race)})`}
              strokeWidth="2"
              strokeDasharray={dash && dashes[dash].join()}
            />
          </svg>{' '}
          {methodTitle(race)}
          {(catalog[method].beyondPaper || isDamped(race)) && <small> (beyond the paper)</small>}
        </button>
      </td>
      <td className="words">{outcomeTitles[race.outcome].replace(' reached', '') + CAVEATS[race.standing]}</td>
      <td>{steps(race)}</td>
      <td>{cost(race)}</td>
    </tr>
  );
}

interface Props {
  races: Race[];
  /** The scene's own method. */
  own: Variant;
  k: number;
  /** Of the axes. There is no error without a solution. */
  titles: { cost: string; error?: string };
}

/** Runs of several methods on one problem, as a sentence, a plot and a table. */
export function Races({ races, own, k, titles }: Props): JSX.Element {
  const [by, setBy] = useState<'iteration' | 'evaluations'>('iteration');
  const chosen = methodTitle(own);
  const draw = useCallback(
    () => ({
      still: races.flatMap((race) => {
        const [x, y, tone] = [
          by === 'iteration' ? [...race.errors.keys()] : race.evaluations,
          positive(race.errors),
          toneOf(race),
        ];
        const strong = methodTitle(race) === chosen;
        const curve = line(x, y, {
          name: methodTitle(race),
          tone,
          dash: dashOf(race),
          width: strong ? 3.5 : 1.25,
          opacity: strong ? 1 : 0.7,
        });
        return strong
          ? [curve, dots([x[k] ?? NaN], [y[k] ?? NaN], { name: 'this step', tone, size: 12, hollow: true })]
          : [curve];
      }),
    }),
    [races, by, chosen, k],
  );

  const right = Math.max(1, ...races.map(by === 'iteration' ? steps : cost));
  const left = Math.min(right / 10, ...races.map(({ evaluations }) => evaluations[0] || Infinity));
  const start = Math.max(0, ...races.map(({ errors }) => errors.find(Number.isFinite) ?? 0));
  const range = decades(
    races.flatMap(({ errors }) => errors.filter((error) => error <= 1e3 * start && error >= 1e-17 * start)),
  );
  const x =
    by === 'iteration'
      ? { range: [-0.02 * right, 1.02 * right] as [number, number], title: 'k', whole: true }
      : { range: [left / 1.2, right * 1.2] as [number, number], title: titles.cost, log: true };
  return (
    <>
      <p className="lead">
        <Explained>{sentence(races)}</Explained>
      </p>
      <div className="beside">
        <div className="with-switch">
          <Switch
            label="Horizontal axis"
            options={{ iteration: 'by iteration', evaluations: 'by evaluations' }}
            value={by}
            onChange={setBy}
          />
          <Plot
            frame={{ x, y: { range, title: titles.error ?? 'miss or step', log: true } }}
            draw={draw}
            description="Every method’s error on one logarithmic plot"
          />
        </div>
        <table aria-label="Methods compared" className="clickable">
          <thead>
            <tr>
              <th className="words">method</th>
              <th className="words">outcome</th>
              <th>steps</th>
              <th>
                <Explained>evaluations</Explained>
              </th>
            </tr>
          </thead>
          <tbody>
            {races.map((race) => (
              <Row key={methodTitle(race)} race={race} chosen={methodTitle(race) === chosen} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
