import { useLayoutEffect, type JSX, type ReactNode } from 'react';
import { offerFold, setFold, useLayout, withdrawFold } from '../../store/layout';
import { useApp } from '../../store/state';
import { Icon } from './Icon';

interface Props {
  title: string;
  /** What is inside, in a few words, for while it is closed. */
  gist?: string;
  /** It opens whenever this turns true, and stays open for this scene, so a field never vanishes while it is mended. */
  needed?: boolean;
  children: ReactNode;
}

export function Fold({ title, gist, needed, children }: Props): JSX.Element {
  const visit = useApp((state) => state.visit);
  const open = useLayout(({ folds }) => Boolean(folds[title]));
  useLayoutEffect(() => withdrawFold(title), [visit, title]);
  useLayoutEffect(() => {
    if (needed) offerFold(title);
  }, [needed, visit, title]);
  return (
    <details
      className="fold"
      open={open}
      onToggle={({ currentTarget }) => currentTarget.open !== open && setFold(title, !open)}
    >
      <summary>
        <Icon name="next" />
        <span>{title}</span> {gist && !open && <small>{gist}</small>}
      </summary>
      {open && <div className="fold-body">{children}</div>}
    </details>
  );
}
