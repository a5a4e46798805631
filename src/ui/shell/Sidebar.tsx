import { lazy, useLayoutEffect, useRef, type JSX } from 'react';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Guard } from '../common/Guard';
import type { GuideProps } from '../guide/Guide';
import { GuideIfAny } from '../guide/GuideIfAny';

const frame = (): Promise<typeof import('../lecture/LectureFrame')> => import('../lecture/LectureFrame');
const LectureHead = lazy(() => frame().then(({ LectureHead }) => ({ default: LectureHead })));
const LectureFoot = lazy(() => frame().then(({ LectureFoot }) => ({ default: LectureFoot })));
const PageFields = lazy(() => import('../lecture/PageFields'));

interface Props {
  /** Nothing if the guide stands elsewhere. */
  guide?: GuideProps['parts'];
  /** The fields. */
  children: JSX.Element;
}

/** The author's words above the fields, and in a lecture the way from page to page. */
export function Sidebar({ guide, children }: Props): JSX.Element {
  const place = useApp(({ reading }) => reading.place);
  const visit = useApp((state) => state.visit);
  const fields = useShown('fields');
  const paging = place && !place.editing;
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    element.current?.scrollTo(0, 0);
    if (paging) scrollTo(0, 0);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a new page starts at its top
  }, [visit]);
  return (
    <section
      className={paging ? 'sidebar lesson' : 'sidebar'}
      aria-label={paging ? (place.lesson ? 'Lesson' : 'Lecture') : undefined}
      ref={element}
    >
      <Guard retryOn={visit}>{place && (place.editing ? <PageFields /> : <LectureHead />)}</Guard>
      {guide && <GuideIfAny parts={guide} />}
      {fields && children}
      <Guard retryOn={visit}>{paging && <LectureFoot />}</Guard>
    </section>
  );
}
