import { lazy, type ComponentType, type JSX } from 'react';
import { useCalmSystem } from '../../store/general/useSystem';
import { TabbedViews, type ViewName } from '../views/ViewPanel';
import { TableView } from './table/TableView';
import type { SystemViewProps } from './viewProps';

const views: Record<ViewName, ComponentType<SystemViewProps>> = {
  table: TableView,
  linearization: lazy(() => import('./linearization/LinearizationView')),
  sensitivity: lazy(() => import('./sensitivity/SensitivityView')),
  miss: lazy(() => import('./miss/MissView')),
  convergence: lazy(() => import('./convergence/ConvergenceView')),
  compare: lazy(() => import('./compare/CompareView')),
  equivalence: lazy(() => import('./equivalence/EquivalenceView')),
  mesh: lazy(() => import('./mesh/MeshView')),
  branches: lazy(() => import('./branches/BranchesView')),
};

export default function Views(): JSX.Element {
  const { result, stale, ...rest } = useCalmSystem();
  return <TabbedViews viewOf={(name) => views[name]} given={result && { result, ...rest }} stale={stale} />;
}
