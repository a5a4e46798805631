import type { JSX } from 'react';
import { course, lessons } from '../../lessons/lessons';
import { startEditing } from '../../store/lecturing';
import { load } from '../../store/opening';
import { useApp } from '../../store/state';
import { Dialog } from '../common/Dialog';

export default function LessonList({ onClose }: { onClose: () => void }): JSX.Element {
  const place = useApp(({ reading }) => reading.place);
  const card = (title: string, summary: string, action: () => void): JSX.Element => (
    <li key={title}>
      <button
        onClick={() => {
          action();
          onClose();
        }}
      >
        <b>{title}</b>
        <span>{summary}</span>
      </button>
    </li>
  );
  const own = !place
    ? ['New lecture', 'Your own scenes and words, with this scene as the first page.']
    : place.lesson
      ? ['Copy this lesson', 'Make a lecture of your own from it, and change anything.']
      : ['Edit this lecture', 'Write, add and arrange its pages.'];
  return (
    <Dialog title="Lessons" onClose={onClose} className="roomy">
      <ol className="cards">
        {course.map(({ name, title, summary }, i) => card(`${i + 1}. ${title}`, summary, () => load({ lesson: name })))}
      </ol>
      <h3>For lecturers</h3>
      <ul className="cards">
        {lessons
          .filter(({ forTheHall }) => forTheHall)
          .map(({ name, title, summary }) => card(title, summary, () => load({ lesson: name })))}
        {card(own[0], own[1], startEditing)}
      </ul>
      <p className="note">
        They follow István Faragó and Stefan M. Filipov, “The linearization methods as a basis to derive the relaxation
        and the shooting methods”.
      </p>
    </Dialog>
  );
}
