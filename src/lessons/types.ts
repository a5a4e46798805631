import type { Patch, Scene } from '../scene/keys';

/** Each kind has its options and its judge in `questions.ts`. A lesson never states the answer. */
export type QuestionKind =
  'next-slope' | 'next-side' | 'outcome' | 'more-steps' | 'same-slope' | 'curve-one' | 'solutions' | 'trust';

export interface Question {
  kind: QuestionKind;
  ask: string;
  /** For a comparison: how the other run differs from this page's. */
  versus?: Patch;
  /** Shown after the solver's answer. */
  why: string;
  /** The option that `why` takes for granted. Only the tests read it, to hold the text to the solver. */
  assumes?: string;
}

export interface LessonPage {
  /** Maths stands between dollar signs. */
  text: string;
  scene: Scene;
  question?: Question;
}

export interface Lesson {
  /** Its name in a link. */
  name: string;
  title: string;
  summary: string;
  pages: LessonPage[];
}
