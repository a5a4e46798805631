import { useLayoutEffect, useRef, type JSX } from 'react';
import { lessons } from '../../lessons/lessons';
import { proseOf, runsOf } from '../../lessons/prose';
import type { Lesson } from '../../lessons/types';
import { methodTitle, ruleTitles } from '../../scene/methods';
import type { Reading } from '../../scene/read';
import { choose } from '../../store/editing';
import { isAsking, lessonPageOf } from '../../store/panels';
import { setState, useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { Statement } from '../common/Statement';
import { Explained } from '../glossary/Explained';
import { Symbols } from '../glossary/Symbols';
import { Aiming } from './Aiming';
import { Prediction } from './Prediction';
import { Paragraphs } from './Prose';
import { openPage, turnTo, useVisit } from './turn';

const leave = (): void => choose({ lesson: undefined, page: undefined, hide: undefined });

const methodOf = ({ roots, job }: Reading): string =>
  roots?.job ? ruleTitles[roots.job.settings.linearization] : job ? methodTitle(job.settings) : '';

function Missing({ name, lesson }: { name?: string; lesson?: Lesson }): JSX.Element {
  const place = useApp(lessonPageOf);
  // There is no question to wait for.
  useLayoutEffect(() => setState({ revealed: place }), [place]);
  return (
    <section className="problem lesson" aria-label="Lesson">
      <p className="refusal" role="alert">
        {lesson
          ? `This lesson has only ${lesson.pages.length} pages.`
          : `There is no lesson “${name}”. There are ${lessons.map((one) => one.name).join(', ')}.`}
      </p>
      <button onClick={leave}>Leave the lesson</button>
    </section>
  );
}

interface Place {
  lesson: Lesson;
  number: number;
}

function Foot({ lesson, number }: Place): JSX.Element {
  const asking = useApp(isAsking);
  const following = lessons[lessons.indexOf(lesson) + 1];
  const last = number === lesson.pages.length;
  return (
    <div className="lesson-foot">
      <button disabled={number === 1} onClick={() => turnTo(lesson, number - 1)}>
        Back
      </button>
      <span className="note">
        {number} of {lesson.pages.length}
      </span>
      <button
        className={asking ? '' : 'primary'}
        onClick={() => (!last ? turnTo(lesson, number + 1) : following ? turnTo(following, 1) : leave())}
      >
        {asking ? 'Skip' : !last ? 'Continue' : following ? 'Next lesson' : 'Finish'}
      </button>
    </div>
  );
}

function Page({ lesson, number }: Place): JSX.Element {
  const page = lesson.pages[number - 1];
  const visit = `${lesson.name} ${number} ${useVisit()}`;
  // The first lesson comes before any method has a name.
  const method = useApp((state) => (lesson === lessons[0] ? '' : methodOf(state.reading)));
  const asking = useApp(isAsking);
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    openPage(lesson, number);
    panel.current?.scrollTo(0, 0);
  }, [lesson, number, visit]);

  const read = asking || page.aim ? [page.text] : proseOf(page);
  const formulas = read.flatMap(runsOf).flatMap(({ text, maths }) => (maths ? text : []));
  return (
    <section className="problem lesson" aria-label="Lesson" ref={panel}>
      <div className="lesson-head">
        <h2>{lesson.title}</h2>
        <IconButton icon="close" label="Leave the lesson" onClick={leave} />
      </div>
      <div className="lesson-text" aria-live="polite">
        <div className="lesson-problem">
          <Statement />
          <p className="note">
            <Explained>{method}</Explained>
          </p>
        </div>
        <Paragraphs key={page.text}>{page.text}</Paragraphs>
      </div>
      {page.question && <Prediction key={visit} question={page.question} page={page} />}
      {page.aim && <Aiming key={visit} aim={page.aim} page={page} />}
      <Symbols formulas={formulas} />
      <Foot lesson={lesson} number={number} />
    </section>
  );
}

export default function LessonPanel(): JSX.Element {
  const name = useApp((state) => state.reading.lesson?.name);
  const number = useApp((state) => state.reading.lesson?.page ?? 1);
  const lesson = lessons.find((one) => one.name === name);
  return lesson?.pages[number - 1] ? <Page lesson={lesson} number={number} /> : <Missing name={name} lesson={lesson} />;
}
