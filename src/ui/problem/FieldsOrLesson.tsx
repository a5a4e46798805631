import { lazy, type JSX } from 'react';
import { useApp } from '../../store/state';
import { Guard } from '../common/Guard';

const LessonPanel = lazy(() => import('../lessons/LessonPanel'));

/** A lesson takes the place of the fields. */
export function FieldsOrLesson({ children }: { children: JSX.Element }): JSX.Element {
  const inLesson = useApp((state) => state.reading.lesson !== undefined);
  return <Guard retryOn={inLesson}>{inLesson ? <LessonPanel /> : children}</Guard>;
}
