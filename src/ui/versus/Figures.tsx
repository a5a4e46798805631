import { lazy, Suspense, type JSX } from 'react';
import { useLive } from '../../store/state';
import { Figure } from '../figure/Figure';

const SideBySide = lazy(() => import('./SideBySide'));

/** The figure, or two side by side. */
export function Figures(): JSX.Element {
  const paired = useLive((state) => state.result?.beside !== undefined);
  if (!paired) return <Figure />;
  return (
    <Suspense fallback={<figure className="figure" aria-label="Trajectories" />}>
      <SideBySide />
    </Suspense>
  );
}
