import { lazy, Suspense, type ComponentType, type JSX, type ReactNode } from 'react';
import { isGeneral, useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import { BriefOutcome as ScalarBriefOutcome } from '../outcome/BriefOutcome';
import { Outcome as ScalarOutcome } from '../outcome/Outcome';
import { OutcomeMark as ScalarOutcomeMark } from '../shell/OutcomeMark';
import { Solutions as ScalarSolutions } from '../outcome/Solutions';
import { StepPanel as ScalarStepPanel } from '../step/StepPanel';
import { Figures as ScalarFigures } from '../versus/Figures';
import { ViewPanel as ScalarViewPanel } from '../views/ViewPanel';

/** A part of the page in its two forms. That for general problems loads when the first one is met. */
function either<Props extends object>(
  Scalar: ComponentType<Props>,
  load: () => Promise<{ default: ComponentType<Props> }>,
  placeholder?: ReactNode,
): ComponentType<Props> {
  const General: ComponentType<Props> = lazy(load);
  return function Part(props: Props): JSX.Element {
    const run = useApp((state) => state.system);
    if (!useApp(isGeneral)) return <Scalar {...props} />;
    return (
      <Guard retryOn={run}>
        <Suspense fallback={placeholder}>
          <General {...props} />
        </Suspense>
      </Guard>
    );
  };
}

const WORKING = (
  <p role="status" aria-label="Outcome" className="unseen">
    Working…
  </p>
);

export const Figures = either(
  ScalarFigures,
  () => import('./figure/Figure'),
  <figure className="figure" aria-label="Trajectories" />,
);

export const Outcome = either(
  ScalarOutcome,
  () => import('./outcome/Outcome'),
  <div className="outcome">{WORKING}</div>,
);

export const BriefOutcome = either(ScalarBriefOutcome, () => import('./outcome/BriefOutcome'), WORKING);

export const OutcomeMark = either(ScalarOutcomeMark, () => import('./OutcomeMark'), 'Outcome');

export const Solutions = either(ScalarSolutions, () => import('./outcome/Solutions'));

export const StepPanel = either(ScalarStepPanel, () => import('./step/StepPanel'));

export const ViewPanel = either(ScalarViewPanel, () => import('./Views'));
