import { create } from 'zustand';
import type { Patch } from '../scene/keys';
import { subscribe } from './state';

interface Homework {
  /** How the link that Share gives differs from the scene. */
  changes: Patch;
  classList: string;
}

/** Kept while Share is closed, so that the scene can be adjusted. The class list never goes into a link or a scene. */
export const useHomework = create<Homework>(() => ({ changes: {}, classList: '' }));

subscribe(({ visit }, before) => visit !== before.visit && useHomework.setState({ changes: {} }));

export const changeHomework = (patch: Patch): void =>
  useHomework.setState(({ changes }) => ({ changes: { ...changes, ...patch } }));
