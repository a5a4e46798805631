import { useLayoutEffect, type JSX, type ReactNode } from 'react';
import { setFold, useLayout } from '../../store/layout';
import { Icon } from './Icon';

interface Props {
  title: string;
  /** What is inside, in a few words, for while it is closed. */
  gist?: string;
  /** It opens whenever this turns true. Only the reader closes it, so a field never vanishes while it is mended. */
  needed?: boolean;
  children: ReactNode;
}

export function Fold({ title, gist, needed, children }: Props): JSX.Element {
  const open = useLayout(({ folds }) => folds[title] ?? false);
  useLayoutEffect(() => {
    if (needed) setFold(title, true);
  }, [needed, title]);
  return (
    <details className="fold" open={open} onToggle={({ currentTarget }) => setFold(title, currentTarget.open)}>
      <summary>
        <Icon name="next" />
        <span>{title}</span> {gist && !open && <small>{gist}</small>}
      </summary>
      {open && <div className="fold-body">{children}</div>}
    </details>
  );
}
