import { InputError } from '../expression/inputError';
import { isKey, isKnownKey, type Key } from './keys';

/** The parts of the page that a link may lock. */
export const lockablePanels = ['problem', 'parameters', 'method', 'start', 'mesh'] as const;

export type Lockable = (typeof lockablePanels)[number];
export type Panel = Lockable | 'fields' | 'views' | 'step' | 'outcome' | 'solution' | 'tabs' | 'tools' | 'player';

export const panels: Panel[] = [
  ...lockablePanels,
  'fields',
  'views',
  'step',
  'outcome',
  'solution',
  'tabs',
  'tools',
  'player',
];

/** Where each key is edited: in a panel, in a field of a view or a lesson, or only in a link. */
const homes: Record<Key, Lockable | 'elsewhere' | 'link'> = {
  ...{ f: 'problem', a: 'problem', b: 'problem', left: 'problem', right: 'problem', F: 'problem' },
  ...{ conditions: 'problem', unknown: 'problem', start: 'start', boundary: 'mesh' },
  ...{
    method: 'method',
    linearization: 'method',
    damping: 'method',
    segments: 'method',
    degree: 'method',
    points: 'method',
  },
  ...{ direction: 'mesh', rtol: 'mesh', cut: 'mesh', modes: 'problem' },
  ...{ slope: 'start', slope2: 'start', guess: 'start', x0: 'start', m: 'start' },
  ...{ N: 'mesh', difference: 'mesh', integrator: 'mesh', tol: 'mesh', max: 'mesh' },
  ...{ answer: 'elsewhere', sweep: 'elsewhere', from: 'elsewhere', to: 'elsewhere', lesson: 'elsewhere' },
  ...{ format: 'link', k: 'link', at: 'link', view: 'link', form: 'link', page: 'link' },
  ...{ phase: 'link', plot: 'link', draw: 'link', window: 'link', point: 'link', versus: 'link' },
  ...{ embed: 'link', present: 'link', theme: 'link', hide: 'link', lock: 'link' },
  ...{ lecture: 'elsewhere', seed: 'elsewhere', edit: 'link', ask: 'link', until: 'link' },
  ...{ title: 'link', note: 'link', glossary: 'link', predict: 'link', prompt: 'link', why: 'link' },
  ...{ assumes: 'link', against: 'link', within: 'link', reveal: 'link' },
};

/** The panel that edits a key. */
export function panelOf(key: string): Lockable | undefined {
  if (!isKey(key)) return isKnownKey(key) ? 'parameters' : undefined;
  return lockablePanels.find((panel) => panel === homes[key]);
}

/** The locks that hold a key. When to stop belongs to the method too, although its fields stand with the mesh's. */
export const locksOf = (key: string): (Lockable | undefined)[] => [panelOf(key), key === 'max' ? 'method' : undefined];

export const hasNoField = (key: string): boolean => isKey(key) && homes[key] === 'link';

export function readPanels<Name extends Panel>(text: string, allowed: readonly Name[]): Name[] {
  const names = text
    .toLowerCase()
    .split(/[\s;,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !allowed.includes(name as Name));
  if (unknown) throw new InputError(`“${unknown.slice(0, 40)}” is not one of ${allowed.join(', ')}.`);
  return names as Name[];
}

/** Whether a link leaves a panel's values to be changed on the figure. */
export const isMovable = ({ locked, hidden }: { locked: Panel[]; hidden: Panel[] }, panel: Lockable): boolean =>
  !locked.includes(panel) && !hidden.includes(panel);
