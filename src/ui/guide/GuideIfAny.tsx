import { lazy, type JSX } from 'react';
import { randomOnes } from '../../scene/parameters';
import type { Reading } from '../../scene/read';
import { useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import type { GuideProps } from './Guide';

const Guide = lazy(() => import('./Guide'));
const Prose = lazy(() => import('./Prose').then(({ Prose }) => ({ default: Prose })));

/** Whether the reader must type something before there is anything to watch. */
export const wantsInput = ({ ask, messages }: Reading): boolean => ask !== undefined || messages.has('seed');

export const isGuided = ({ guide, ask, parameters, place }: Reading): boolean =>
  Boolean(guide.title || guide.note || guide.prediction || ask || place || randomOnes(parameters).length > 0);

/** Most scenes have no guide, so its code loads only for those that do. */
export function GuideIfAny(props: GuideProps): JSX.Element {
  const guided = useApp(({ reading }) => isGuided(reading));
  return <Guard retryOn={guided}>{guided && <Guide {...props} />}</Guard>;
}

export function Title(): JSX.Element | null {
  const title = useApp(({ reading }) => reading.guide.title);
  if (!title) return null;
  return (
    <Guard retryOn={title}>
      <h2 className="guide-title">
        <Prose>{title}</Prose>
      </h2>
    </Guard>
  );
}
