import { beginDrag, endDrag } from '../../store/editing';

/** For a slider's pointerdown. The pointer may be let go anywhere. */
export function dragUntilReleased(): void {
  beginDrag('slider');
  const listening = new AbortController();
  const release = (): void => {
    listening.abort();
    endDrag();
  };
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, { signal: listening.signal });
}
