import type { JSX, KeyboardEvent, ReactNode } from 'react';
import { movedIndex } from './Menu';

interface Props<Name extends string> {
  label: string;
  tabs: { name: Name; title: ReactNode }[];
  /** It need not be one of the tabs. */
  chosen: Name;
  onChoose: (name: Name) => void;
}

export function Tabs<Name extends string>({ label, tabs, chosen, onChoose }: Props<Name>): JSX.Element {
  const entry = tabs.find(({ name }) => name === chosen) ?? tabs[0];
  function onKeyDown(event: KeyboardEvent): void {
    const buttons = [...event.currentTarget.children] as HTMLElement[];
    const index = movedIndex(event.key, buttons.indexOf(event.target as HTMLElement), tabs.length);
    if (index === undefined) return;
    event.preventDefault();
    onChoose(tabs[index].name);
    buttons[index].focus();
  }
  return (
    <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ name, title }) => (
        <button
          key={name}
          role="tab"
          className="tab"
          aria-selected={name === chosen}
          tabIndex={name === entry.name ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
