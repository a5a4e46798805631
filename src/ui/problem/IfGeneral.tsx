import { lazy, Suspense, type JSX, type ReactNode } from 'react';
import { useApp } from '../../store/state';

type Name = keyof typeof import('./general/parts');

const Loaded = lazy(async () => {
  const parts = await import('./general/parts');
  function Named({ part }: { part: Name }): JSX.Element {
    const Part = parts[part];
    return <Part />;
  }
  return { default: Named };
});

/** The fields follow the scene as it is typed, while the figure may still show an earlier one. */
export const useGeneral = (): boolean => useApp(({ reading }) => reading.general !== undefined);

/** A part of the fields for general problems, which loads when the first one is met. Others get the `children`. */
export function IfGeneral({
  part,
  placeholder,
  children,
}: {
  part: Name;
  placeholder?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  if (!useGeneral()) return children;
  return (
    <Suspense fallback={placeholder}>
      <Loaded part={part} />
    </Suspense>
  );
}
