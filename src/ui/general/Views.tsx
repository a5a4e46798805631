import { lazy, type ComponentType, type JSX } from 'react';
import { useCalmSystem } from '../../store/general/useSystem';
import { Inapplicable } from '../views/Inapplicable';
import { TabbedViews, type ViewName } from '../views/ViewPanel';
import { TableView } from './table/TableView';
import type { SystemViewProps } from './viewProps';

const Unavailable = (): JSX.Element => (
  <Inapplicable why="This view is available only for one second-order equation with a condition at each end." />
);

const views: Record<ViewName, ComponentType<SystemViewProps>> = {
  table: TableView,
  linearization: lazy(() => import('./linearization/LinearizationView')),
  sensitivity: lazy(() => import('./sensitivity/SensitivityView')),
  miss: lazy(() => import('./miss/MissView')),
  convergence: lazy(() => import('./convergence/ConvergenceView')),
  compare: Unavailable,
  equivalence: lazy(() => import('./equivalence/EquivalenceView')),
  mesh: Unavailable,
  branches: Unavailable,
};

export default function Views(): JSX.Element {
  const { result, stale, ...rest } = useCalmSystem();
  return <TabbedViews viewOf={(name) => views[name]} given={result && { result, ...rest }} stale={stale} />;
}
