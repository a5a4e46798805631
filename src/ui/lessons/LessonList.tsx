import type { JSX } from 'react';
import { lessons } from '../../lessons/lessons';
import { Dialog } from '../common/Dialog';
import { turnTo } from './turn';

export default function LessonList({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <ol className="cards">
        {lessons.map((lesson, i) => (
          <li key={lesson.name}>
            <button
              onClick={() => {
                turnTo(lesson, 1);
                onClose();
              }}
            >
              <b>
                {i + 1}. {lesson.title}
              </b>
              <span>{lesson.summary}</span>
            </button>
          </li>
        ))}
      </ol>
      <p className="note">
        They follow István Faragó and Stefan M. Filipov, “The linearization methods as a basis to derive the relaxation
        and the shooting methods”.
      </p>
    </Dialog>
  );
}
