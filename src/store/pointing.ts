import { create } from 'zustand';

/** The x under the pointer or the keyboard's cursor. It changes too often for the app's own store. */
export const usePointed = create<number | undefined>(() => undefined);

export const pointAt = (x: number | undefined): void => usePointed.setState(x, true);
