import type { Repair } from '../expression/inputError';
import { patched, valueKey, type Patch, type Scene } from './keys';
import { typingEquation } from './posed';
import { readScene, type Reading } from './read';

/** A button under a field. */
export interface Offer {
  label: string;
  patch: Patch;
}

/** Each trial reads the scene again, and a long text takes long. */
const CHARACTERS_TRIED = 2000;
const MOST_TRIALS = 30;
const MOST_CHAINS = 4;

function patchOf(scene: Scene, key: string, { text, declare, others }: Repair): Patch {
  const patch = { ...others, ...(declare && { [valueKey(declare)]: '1' }) };
  if (text === undefined) return patch;
  return { ...patch, ...(key === 'f' ? typingEquation(patched(scene, patch), text) : { [key]: text }) };
}

/**
 * The repairs that lead to something that is read, each tried first. Where each leads to a further question, they are
 * offered together with its answers.
 */
export function offersFor({ scene, messages }: Reading, key: string, repairs: Repair[]): Offer[] {
  // A fault is mended first.
  if (messages.has(key) && messages.get(key)?.repairs !== repairs) return [];
  const length = Math.max(scene.f?.length ?? 0, scene[key]?.length ?? 0);
  let trials = Math.min(MOST_TRIALS, Math.ceil(CHARACTERS_TRIED / (length + 1)));
  function tried(from: Scene, at: string, options: Repair[]): Offer[] {
    const outcomes = options.slice(0, Math.max(0, trials)).map((repair) => {
      trials--;
      const patch = patchOf(from, at, repair);
      const next = readScene(patched(from, patch));
      // Until the equation is read, its conditions' faults are not known, and are none of the repair's making.
      // An equation of another order leaves its conditions to be typed next.
      const { needed, given } = next.general?.count ?? {};
      const isAwaited = (other: string): boolean =>
        other === 'conditions' &&
        needed !== given &&
        (key !== other || repair.text !== undefined || Boolean(repair.others?.b));
      const isOwn = (other: string): boolean =>
        !isAwaited(other) && (other === key || !(messages.has(other) || (messages.has('f') && !repair.others)));
      return { label: repair.label.trim(), patch, next, fault: [...next.messages].find(([other]) => isOwn(other)) };
    });
    const read = outcomes.filter(({ fault }) => !fault).map(({ label, patch }) => ({ label, patch }));
    if (read.length > 0) return read;
    const chains = outcomes.flatMap(({ label, patch, next, fault }) =>
      (fault ? tried(next.scene, fault[0], fault[1].repairs) : []).map((answer) => ({
        label: `${label}, ${answer.label}`,
        patch: { ...patch, ...answer.patch },
      })),
    );
    return chains.slice(0, MOST_CHAINS);
  }
  return tried(scene, key, repairs);
}
