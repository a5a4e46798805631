import { create } from 'zustand';
import { sceneOfPage } from '../../lessons/sceneOfPage';
import type { Lesson, LessonPage } from '../../lessons/types';
import type { Patch } from '../../scene/keys';
import { edit, load } from '../../store/editing';
import { lessonPageOf } from '../../store/panels';
import { openingPlayer } from '../../store/player';
import { getState, setState, subscribe } from '../../store/state';

/** Counts the arrivals at a page. Each starts afresh, even if that page was already open. */
export const useVisit = create(() => 0);

const arrive = (): void => useVisit.setState((visit) => visit + 1);

/** Keys that a question does not depend on. */
const INCIDENTAL = ['format', 'lesson', 'page', 'theme', 'present', 'embed'];

const ownKeys = (): string[] => Object.keys(getState().reading.scene).filter((key) => !INCIDENTAL.includes(key));

addEventListener('hashchange', arrive);
// A scene that names only a lesson is waiting for its page.
subscribe(({ reading }, before) => reading !== before.reading && reading.lesson && ownKeys().length === 0 && arrive());

export function turnTo(lesson: Lesson, page: number): void {
  setState({ revealed: undefined, zoomed: false, enlarged: false });
  load(sceneOfPage(lesson, page));
  arrive();
  scrollTo(0, 0);
}

/** Lays a page's scene over the link's. A question is about that scene alone, so there the link's own keys go. */
export function openPage(lesson: Lesson, number: number): void {
  const { question } = lesson.pages[number - 1];
  const dropped: Patch = Object.fromEntries((question ? ownKeys() : []).map((key) => [key, undefined]));
  setState((state) => ({ revealed: question ? undefined : lessonPageOf(state) }));
  edit({ ...dropped, ...sceneOfPage(lesson, number) });
  setState({ player: openingPlayer(getState()) });
}

/** Shows the panels that a page kept back for its answer. */
export function revealPanels({ reveals = '' }: LessonPage): void {
  const hidden = getState().reading.hidden.filter((panel) => !reveals.split(';').includes(panel));
  edit({ hide: hidden.join(';') || undefined }, 'stay');
}
