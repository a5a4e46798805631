import { lazy, type ComponentType, type JSX, type KeyboardEvent } from 'react';
import type { Choice } from '../../scene/keys';
import { choose } from '../../store/editing';
import { setState, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { IconButton } from '../common/Icon';
import { movedIndex } from '../common/Menu';
import { useCalmResult } from '../common/useCalmResult';
import { TableView } from './table/TableView';
import type { ViewProps } from './Working';

type ViewName = Exclude<Choice<'view'>, 'roots'>;

const views: Record<ViewName, { title: string; View: ComponentType<ViewProps> }> = {
  table: { title: 'Table', View: TableView },
  linearization: { title: 'Linearization', View: lazy(() => import('./linearization/LinearizationView')) },
  sensitivity: { title: 'Sensitivity', View: lazy(() => import('./sensitivity/SensitivityView')) },
  miss: { title: 'Miss', View: lazy(() => import('./miss/MissView')) },
  convergence: { title: 'Convergence', View: lazy(() => import('./convergence/ConvergenceView')) },
  compare: { title: 'Compare', View: lazy(() => import('./compare/CompareView')) },
  equivalence: { title: 'Equivalence', View: lazy(() => import('./equivalence/EquivalenceView')) },
  mesh: { title: 'Mesh', View: lazy(() => import('./mesh/MeshView')) },
  branches: { title: 'Branches', View: lazy(() => import('./branches/BranchesView')) },
};

const names = Object.keys(views) as ViewName[];

function Tabs({ chosen }: { chosen: ViewName }): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const index = movedIndex(event.key, names.indexOf(chosen), names.length);
    if (index === undefined) return;
    event.preventDefault();
    choose({ view: names[index] }, 'stay');
    (event.currentTarget.children[index] as HTMLElement).focus();
  }
  return (
    <div role="tablist" aria-label="Ways to look at it" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => choose({ view: name }, 'stay')}
        >
          {views[name].title}
        </button>
      ))}
    </div>
  );
}

function Chosen({ name }: { name: ViewName }): JSX.Element {
  const { result, stale, ...rest } = useCalmResult();
  const { View } = views[name];
  return (
    <section className={stale && result ? 'view scroll stale' : 'view scroll'} aria-label="View" tabIndex={0}>
      <Guard key={name} retryOn={result}>
        {result ? <View result={result} {...rest} /> : <p className="lead">There is no run to show yet.</p>}
      </Guard>
    </section>
  );
}

export function ViewPanel(): JSX.Element {
  const chosen = useApp(({ reading: { view } }) => (view === 'roots' ? 'table' : view));
  const enlarged = useApp((state) => state.enlarged);
  return (
    <div className="views">
      <div className="views-head">
        <Tabs chosen={chosen} />
        <IconButton
          icon={enlarged ? 'shrink' : 'enlarge'}
          label={enlarged ? 'Shrink' : 'Enlarge'}
          onClick={() => setState({ enlarged: !enlarged })}
        />
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${chosen}`}>
        <Chosen name={chosen} />
      </div>
    </div>
  );
}
