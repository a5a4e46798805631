import type { JSX } from 'react';
import { turn } from '../../store/lecturing';
import { lectureOf } from '../../store/opening';
import { useApp } from '../../store/state';
import { IconButton } from '../common/Icon';

export function PageTurner(): JSX.Element | null {
  const page = useApp(({ reading }) => reading.place?.page);
  const count = useApp((state) => lectureOf(state)?.pages.length);
  if (!page) return null;
  return (
    <span className="page-turner">
      <IconButton icon="previous" label="Previous page" idle={page === 1} onClick={() => turn(-1)} />
      {page} of {count}
      <IconButton icon="next" label="Next page" idle={page === count} onClick={() => turn(1)} />
    </span>
  );
}
