import { lazy, type ComponentType, type JSX } from 'react';
import type { Choice } from '../../scene/keys';
import { choose } from '../../store/editing';
import { useShown } from '../../store/panels';
import { setState, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { Icon, IconButton } from '../common/Icon';
import { Menu } from '../common/Menu';
import { Tabs } from '../common/Tabs';
import { useCalmResult } from '../common/useCalmResult';
import { TableView } from './table/TableView';
import type { ViewProps } from './Working';

export type ViewName = Exclude<Choice<'view'>, 'roots'>;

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

export const viewNames = Object.keys(views) as ViewName[];
export const viewTitle = (name: ViewName): string => views[name].title;

const TABS: ViewName[] = ['table', 'linearization', 'miss'];
const MORE = viewNames.filter((name) => !TABS.includes(name));

const show = (view: ViewName): void => choose({ view }, 'stay');

function Head({ chosen }: { chosen: ViewName }): JSX.Element {
  const enlarged = useApp((state) => state.enlarged);
  const other = MORE.includes(chosen) && views[chosen].title;
  return (
    <div className="views-head">
      <Tabs
        label="Ways to look at it"
        tabs={TABS.map((name) => ({ name, title: views[name].title }))}
        chosen={chosen}
        onChoose={show}
      />
      <Menu
        label={other ? `More: ${other}` : 'More'}
        className={other ? 'tab chosen' : 'tab'}
        items={MORE.map((name) => ({ label: views[name].title, action: () => show(name) }))}
      >
        {other || 'More'}
        <Icon name="down" />
      </Menu>
      <IconButton
        icon={enlarged ? 'shrink' : 'enlarge'}
        label={enlarged ? 'Shrink' : 'Enlarge'}
        onClick={() => setState({ enlarged: !enlarged })}
      />
    </div>
  );
}

interface Shown {
  result: object;
}

interface Props<Given extends Shown> {
  viewOf: (name: ViewName) => ComponentType<Given>;
  /** What a view is given, once there is a run. */
  given?: Given;
  stale: boolean;
}

function Chosen<Given extends Shown>({ name, viewOf, given, stale }: Props<Given> & { name: ViewName }): JSX.Element {
  const View = viewOf(name);
  // The other views run the method to its end, or look for the solutions.
  const closed = useApp(({ reading }) => reading.withheld !== undefined) && name !== 'table';
  return (
    <section className={stale && given ? 'view scroll stale' : 'view scroll'} aria-label="View" tabIndex={0}>
      <Guard key={name} retryOn={given?.result}>
        {closed ? (
          <p className="lead">This view would give the answer away, so it is kept back.</p>
        ) : given ? (
          <View {...given} />
        ) : (
          <p className="lead">There is no run to show yet.</p>
        )}
      </Guard>
    </section>
  );
}

/** The tabs and the chosen view, for any kind of problem. */
export function TabbedViews<Given extends Shown>(props: Props<Given>): JSX.Element {
  const chosen = useApp(({ reading: { view } }) => (view === 'roots' ? 'table' : view));
  const full = useApp(({ reading }) => reading.mode === 'full');
  const tabs = useShown('tabs') && full;
  return (
    <div className="views">
      {tabs && <Head chosen={chosen} />}
      <div
        className="views-body"
        role={tabs ? 'tabpanel' : undefined}
        aria-label={tabs ? views[chosen].title : undefined}
      >
        <Chosen name={chosen} {...props} />
      </div>
    </div>
  );
}

export function ViewPanel(): JSX.Element {
  const { result, stale, ...rest } = useCalmResult();
  return <TabbedViews viewOf={(name) => views[name].View} given={result && { result, ...rest }} stale={stale} />;
}
