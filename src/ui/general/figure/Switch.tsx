import type { JSX } from 'react';
import type { ReadEquations } from '../../../scene/general/types';
import { choose } from '../../../store/editing';
import { isShown } from '../../../store/panels';
import { useApp } from '../../../store/state';
import { MergedOffer } from '../../figure/PlotSwitch';
import { drawableEntries, patchOf, type Choice } from './choice';
import { symbolOf } from './symbol';

interface Props {
  equations: ReadEquations;
  choice: Choice;
}

const show = (equations: ReadEquations, kind: Choice['kind'], entries?: number[]): void =>
  choose(patchOf(equations, kind, entries), 'stay');

/** Each entry has a plot or has none. The last one stays. */
function Entries({ equations, choice: { kind, entries } }: Props): JSX.Element {
  const all = drawableEntries(equations);
  function toggle(entry: number): void {
    const chosen = all.filter((j) => entries.includes(j) !== (j === entry));
    if (chosen.length > 0) show(equations, kind, chosen);
  }
  return (
    <div className="entries" role="group" aria-label="Plots">
      {all.map((j) => {
        const { text } = equations.entries[j];
        const drawn = entries.includes(j);
        return (
          <button
            key={j}
            aria-label={text}
            aria-pressed={drawn}
            title={`${drawn ? 'Hide' : 'Show'} the plot of ${text}`}
            onClick={() => toggle(j)}
          >
            <i>{symbolOf(text)}</i>
          </button>
        );
      })}
    </div>
  );
}

/** Choosing the other axis's entry swaps the two. */
function Axes({ equations, choice: { entries } }: Props): JSX.Element {
  function put(axis: number, entry: number): void {
    show(equations, 'plane', entry === entries[1 - axis] ? entries.toReversed() : entries.with(axis, entry));
  }
  const select = (axis: number, label: string): JSX.Element => (
    <select aria-label={label} value={entries[axis]} onChange={({ target }) => put(axis, Number(target.value))}>
      {drawableEntries(equations).map((j) => (
        <option key={j} value={j}>
          {equations.entries[j].text}
        </option>
      ))}
    </select>
  );
  return (
    <div className="axes">
      {select(0, 'Vertical axis')} against {select(1, 'Horizontal axis')}
    </div>
  );
}

/** Chooses what the figure draws. Once the curves have `merged`, it offers the error. */
export function Switch({ equations, choice, merged }: Props & { merged: boolean }): JSX.Element {
  const measurable = useApp((state) => isShown(state, 'solution'));
  const several = drawableEntries(equations).length > 1;
  const turnTo = (kind: Choice['kind']): void =>
    show(equations, kind, (kind === 'plane') === (choice.kind === 'plane') ? choice.entries : undefined);
  const option = (kind: Choice['kind'], text: string, hint: string): JSX.Element => (
    <button aria-pressed={kind === choice.kind} title={hint} onClick={() => turnTo(kind)}>
      {text}
    </button>
  );
  const Picker = choice.kind === 'plane' ? Axes : Entries;
  return (
    <div className="plot-switch">
      {several && <Picker equations={equations} choice={choice} />}
      {merged && <MergedOffer onClick={() => turnTo('error')} />}
      <div role="group" aria-label="What the figure draws">
        {option('curves', 'curves', `Each against ${equations.variable.text}`)}
        {measurable && option('error', 'error', 'The iterate minus the solution, magnified')}
        {several && option('plane', 'phase plane', 'Any one against another')}
      </div>
    </div>
  );
}
