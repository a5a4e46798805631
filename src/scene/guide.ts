import { InputError } from '../expression/inputError';
import { constant, type Fields } from './fields';
import { isKnownKey, limits, textOf, type Choice, type Key, type Scene } from './keys';
import { sceneFromLink } from './link';
import { panels, readPanels, type Panel } from './panels';

/** A question that comes before the player may go on. The solver judges it. */
export interface Prediction {
  kind: Exclude<Choice<'predict'>, ''>;
  prompt: string;
  /** Shown after the answer, unless it `assumes` an option that the solver does not confirm. */
  why: string;
  assumes: string;
  /** For a comparison: how the other run differs from this one. */
  against?: Scene;
  /** For `aim`: the largest miss that counts as a hit. */
  within: number;
  /** The hidden panels that appear after the answer. */
  reveals: Panel[];
}

/** What the author of a scene says to its reader. */
export interface Guide {
  title: string;
  note: string;
  /** Whether the words use the glossary's terms and letters, with what they define between asterisks. */
  glossary: boolean;
  prediction?: Prediction;
}

export function withinLength(text: string, most: number): string {
  if (text.length > most) throw new InputError(`This has ${text.length} characters; the limit is ${most}.`);
  return text;
}

function readAgainst(text: string): Scene {
  const changes = sceneFromLink(text);
  if (Object.keys(changes).every(isKnownKey)) return changes;
  throw new InputError('Name the keys that differ, like linearization=picard.');
}

export function readGuide(fields: Fields): Guide {
  const words = (key: Key, most = limits.note): string => fields.read(key, (text) => withinLength(text, most)) ?? '';
  const kind = fields.choice('predict') || undefined;
  return {
    title: words('title', limits.title),
    note: words('note'),
    glossary: fields.choice('glossary') === '1',
    prediction: kind && {
      kind,
      prompt: words('prompt'),
      why: words('why'),
      assumes: textOf(fields.scene, 'assumes'),
      against: fields.optional('against', readAgainst),
      within: fields.read('within', (text) => Math.abs(constant(text))) ?? 0,
      reveals: fields.read('reveal', (text) => readPanels(text, panels)) ?? [],
    },
  };
}
