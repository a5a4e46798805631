import type { Lesson } from '../../lessons/types';
import type { Scene } from '../../scene/keys';
import { load } from '../../store/editing';
import { setState } from '../../store/state';

/** Pages count from 1. One with a question opens paused. */
export function sceneOfPage({ name, pages }: Lesson, page: number): Scene {
  const { scene, question } = pages[page - 1];
  return { ...scene, ...(question ? { k: '0' } : {}), lesson: name, page: String(page) };
}

export function turnTo(lesson: Lesson, page: number): void {
  setState({ revealed: undefined, zoomed: false, enlarged: false });
  load(sceneOfPage(lesson, page));
  scrollTo(0, 0);
  document.querySelector('.lesson')?.scrollTo(0, 0);
}
