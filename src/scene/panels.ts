import { InputError } from '../expression/inputError';

/** The parts of the page that a link may lock, with the keys that each one edits. */
const lockable = {
  problem: ['f', 'a', 'b', 'left', 'right', 'F'],
  parameters: ['p.', 'range.'],
  method: ['method', 'linearization'],
  start: ['slope', 'slope2', 'guess', 'x0', 'm'],
  mesh: ['N', 'difference', 'integrator', 'tol', 'max'],
};

export type Lockable = keyof typeof lockable;
export type Panel = Lockable | 'views' | 'step' | 'outcome' | 'solution';

export const lockablePanels = Object.keys(lockable) as Lockable[];
export const panels: Panel[] = [...lockablePanels, 'views', 'step', 'outcome', 'solution'];

/** The panel that edits a key. */
export const panelOf = (key: string): Lockable | undefined =>
  lockablePanels.find((panel) => lockable[panel].includes(key.replace(/\..*/s, '.')));

export function readPanels<Name extends Panel>(text: string, allowed: Name[]): Name[] {
  const names = text
    .toLowerCase()
    .split(/[\s;,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !allowed.includes(name as Name));
  if (unknown) throw new InputError(`“${unknown.slice(0, 40)}” is not one of ${allowed.join(', ')}.`);
  return names as Name[];
}
