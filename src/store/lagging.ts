import { create, type StoreApi, type UseBoundStore } from 'zustand';

const REST_MS = 80;

/**
 * A copy of part of a store. While `lagOf` gives a time, the copy is brought up to date only that often, or when the
 * changes pause. Text and tables cost too much to redraw at every move of a pointer, and could not be read that fast.
 */
export function lagging<Source, Copy extends object>(
  source: StoreApi<Source>,
  copyOf: (state: Source) => Copy,
  lagOf: (state: Source, before: Source) => number | undefined,
): UseBoundStore<StoreApi<Copy>> {
  const copy = create<Copy>(() => copyOf(source.getState()));
  let resting: ReturnType<typeof setTimeout> | undefined;
  let overdue: ReturnType<typeof setTimeout> | undefined;

  function update(): void {
    clearTimeout(resting);
    clearTimeout(overdue);
    overdue = undefined;
    const [old, next] = [copy.getState(), copyOf(source.getState())];
    if ((Object.keys(next) as (keyof Copy)[]).some((key) => next[key] !== old[key])) copy.setState(next);
  }

  source.subscribe((state, before) => {
    const lag = lagOf(state, before);
    if (lag === undefined) return update();
    clearTimeout(resting);
    resting = setTimeout(update, REST_MS);
    overdue ??= setTimeout(update, lag);
  });
  return copy;
}
