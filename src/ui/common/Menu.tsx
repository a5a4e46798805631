import { useEffect, useRef, useState, type JSX, type KeyboardEvent, type ReactNode } from 'react';

export interface MenuItem {
  label: string;
  action: () => void;
  startsGroup?: boolean;
}

/** The index that an arrow, Home or End moves to in a row or column of `count` items. */
export function movedIndex(key: string, index: number, count: number): number | undefined {
  const moves: Record<string, number | undefined> = {
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    Home: 0,
    End: -1,
  };
  const moved = moves[key];
  return moved === undefined ? undefined : (moved + count) % count;
}

interface Props {
  label: string;
  items: MenuItem[];
  /** The button's look and face, where it is not a plain one with the label on it. */
  className?: string;
  children?: ReactNode;
}

export function Menu({ label, items, className = 'quiet', children = label }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const entries = (): HTMLElement[] => [...(root.current?.querySelectorAll<HTMLElement>('[role=menuitem]') ?? [])];
  const close = (): void => {
    setOpen(false);
    root.current?.querySelector('button')?.focus();
  };
  useEffect(() => {
    if (!open) return;
    entries()[0]?.focus();
    const closeOutside = ({ target }: Event): void => void (root.current?.contains(target as Node) || setOpen(false));
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeOutside, { signal: listening.signal });
    return () => listening.abort();
  }, [open]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!open) return;
    const index = movedIndex(event.key, entries().indexOf(event.target as HTMLElement), items.length);
    if (index === undefined && event.key !== 'Escape') return;
    event.preventDefault();
    if (index === undefined) close();
    else entries()[index].focus();
  }

  return (
    <div className="menu" ref={root} onKeyDown={onKeyDown}>
      <button
        className={className}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {children}
      </button>
      {open && (
        <div role="menu" aria-label={label}>
          {items.map(({ label, action, startsGroup }, i) => (
            <button
              key={label}
              role="menuitem"
              className={startsGroup && i > 0 ? 'ruled-off' : undefined}
              tabIndex={-1}
              onClick={() => {
                close();
                action();
              }}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
