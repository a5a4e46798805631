import type { Patch, Scene } from '../scene/keys';

/** Each kind has its options and its judge in `questions.ts`. A lesson never states the answer. */
export type QuestionKind =
  | 'next-slope'
  | 'next-side'
  | 'outcome'
  | 'more-steps'
  | 'same-slope'
  | 'curve-one'
  | 'solutions'
  | 'trust'
  | 'final-error';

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

/** The student aims trajectory 0 by hand. */
export interface Aim {
  ask: string;
  /** The largest miss that counts as a hit. */
  within: number;
  /** Shown after a hit. */
  why: string;
}

export interface LessonPage {
  /** Maths stands between dollar signs, and what is being defined between asterisks. So too in a question or an aim. */
  text: string;
  scene: Scene;
  question?: Question;
  aim?: Aim;
  /** Those of the scene's hidden panels that appear after the answer or the hit, written as in `hide`. */
  reveals?: string;
}

export interface Lesson {
  /** Its name in a link. */
  name: string;
  title: string;
  summary: string;
  pages: LessonPage[];
}
