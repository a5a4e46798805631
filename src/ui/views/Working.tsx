import type { JSX, ReactNode } from 'react';
import { useApp, type Position, type Search } from '../../store/state';
import type { Result } from '../../solve/result';

export interface ViewProps extends Position {
  result: Result;
  search?: Search;
}

/** The solutions once there is one or the search is over, with a text that changes when they do. */
export function settledSolutions<Solution>(search: { done: boolean; solutions: Solution[] } | undefined): {
  solutions?: Solution[];
  stage: number;
} {
  const known = search && (search.done || search.solutions.length > 0) ? search.solutions : undefined;
  return { solutions: known, stage: !known ? -1 : search?.done ? known.length : 1 };
}

interface Props {
  analysis: { output?: unknown; fresh: boolean; failure?: string };
  children?: ReactNode;
}

/** A view's content once its numbers are there, dimmed while they are for an earlier scene. */
export function Working({ analysis: { output, fresh, failure }, children }: Props): JSX.Element {
  const dragging = useApp((state) => state.dragging);
  if (failure) return <p className="lead">This view could not be computed. {failure}</p>;
  if (!output) return <p className="lead">Working…</p>;
  return <div className={fresh || dragging ? 'view-body' : 'view-body stale'}>{children}</div>;
}
