import type { JSX } from 'react';
import { leaveLecture, startEditing, turnTo } from '../../store/lecturing';
import { followingLesson, lectureOf, load } from '../../store/opening';
import { isAsking } from '../../store/panels';
import { useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { PlainProse } from '../guide/Prose';

export function LectureHead(): JSX.Element {
  const title = useApp((state) => lectureOf(state)?.title);
  const lesson = useApp(({ reading }) => reading.place?.lesson);
  return (
    <div className="lesson-head">
      <h2>
        <PlainProse>{title || 'Lecture'}</PlainProse>
      </h2>
      <IconButton
        icon="edit"
        label={lesson ? 'Copy this lesson, and change it' : 'Edit the lecture'}
        onClick={startEditing}
      />
      <IconButton icon="close" label={lesson ? 'Leave the lesson' : 'Leave the lecture'} onClick={leaveLecture} />
    </div>
  );
}

export function LectureFoot(): JSX.Element {
  const asking = useApp(isAsking);
  const page = useApp(({ reading }) => reading.place?.page ?? 1);
  const count = useApp((state) => lectureOf(state)?.pages.length ?? 1);
  const following = useApp(followingLesson);
  const last = page === count;
  return (
    <div className="lesson-foot">
      <button disabled={page === 1} onClick={() => turnTo(page - 1)}>
        Back
      </button>
      <span className="note">
        {page} of {count}
      </span>
      <button
        className={asking ? '' : 'primary'}
        onClick={() => (!last ? turnTo(page + 1) : following ? load({ lesson: following.name }) : leaveLecture())}
      >
        {asking ? 'Skip' : !last ? 'Continue' : following ? 'Next lesson' : 'Finish'}
      </button>
    </div>
  );
}
