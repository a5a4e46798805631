import type { JSX } from 'react';
import type { Choice } from '../../scene/keys';
import { choose } from '../../store/editing';
import { isShown } from '../../store/panels';
import { useApp } from '../../store/state';

const show = (plot: Choice<'plot'>): void => choose({ plot: plot === 'solution' ? undefined : plot }, 'stay');

export const MergedOffer = ({ onClick }: { onClick: () => void }): JSX.Element => (
  <button className="offer" onClick={onClick}>
    <span>The curves have merged. </span>Magnify the error
  </button>
);

/** Chooses what the figure draws. Once the curves have `merged`, it offers the error. */
export function PlotSwitch({ merged }: { merged: boolean }): JSX.Element {
  const chosen = useApp((state) => state.reading.plot);
  const { u, x } = useApp((state) => state.reading.names);
  const measurable = useApp((state) => isShown(state, 'solution'));
  const option = (plot: Choice<'plot'>, text: JSX.Element | string, hint: string): JSX.Element => (
    <button aria-pressed={plot === chosen} title={hint} onClick={() => show(plot)}>
      {text}
    </button>
  );
  return (
    <div className="plot-switch">
      {merged && <MergedOffer onClick={() => show('error')} />}
      <div role="group" aria-label="What the figure draws">
        {option('solution', <i>{u}</i>, `${u} against ${x}`)}
        {option('slope', <i>{u}′</i>, `The slope ${u}′ against ${x}`)}
        {measurable && option('error', 'error', 'The iterate minus the solution, magnified')}
        {option('phase-plane', 'phase plane', `${u}′ against ${u}`)}
      </div>
    </div>
  );
}
