import type { JSX } from 'react';

const filled = {
  play: 'M7 4.5v15l12.5-7.5z',
  pause: 'M6.5 5h4v14h-4zM13.5 5h4v14h-4z',
};

const stroked = {
  next: 'M9 5l7 7-7 7',
  previous: 'M15 5l-7 7 7 7',
  down: 'M6 9l6 6 6-6',
  up: 'M6 15l6-6 6 6',
  edit: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  bin: 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13',
  foldLeft: 'M3 5h18v14H3zM9 5v14M16 9.5L13.5 12l2.5 2.5',
  unfoldLeft: 'M3 5h18v14H3zM9 5v14M14 9.5l2.5 2.5-2.5 2.5',
  foldRight: 'M3 5h18v14H3zM15 5v14M8 9.5l2.5 2.5L8 14.5',
  unfoldRight: 'M3 5h18v14H3zM15 5v14M10 9.5L7.5 12l2.5 2.5',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3',
  close: 'M6 6l12 12M18 6L6 18',
  enlarge: 'M14 4h6v6M20 4l-7 7M10 20H4v-6M4 20l7-7',
  shrink: 'M19 11h-6V5M13 11l7-7M5 13h6v6M11 13l-7 7',
  theme: 'M20 14.5A8.5 8.5 0 019.5 4 8.5 8.5 0 1020 14.5z',
  range: 'M4 6v12M20 6v12M8 12h8M10 9l-3 3 3 3M14 9l3 3-3 3',
  folder: 'M3 19V6h6l2 2.5h10V19z',
  open: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
};

export type IconName = keyof typeof filled | keyof typeof stroked;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg className={name in filled ? 'icon filled' : 'icon'} viewBox="0 0 24 24" aria-hidden="true">
      <path d={{ ...filled, ...stroked }[name]} />
    </svg>
  );
}

interface Props {
  icon: IconName;
  label: string;
  onClick: () => void;
  /** It stays focusable, so that the keyboard keeps its place. */
  idle?: boolean;
  className?: string;
}

export function IconButton({ icon, label, onClick, idle, className = '' }: Props): JSX.Element {
  return (
    <button
      className={`icon-button ${className}${idle ? ' idle' : ''}`}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
