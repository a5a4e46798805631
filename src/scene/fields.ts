import { evaluate } from '../expression/evaluate';
import { InputError, type Doubt, type Repair, type Span } from '../expression/inputError';
import type { Listener } from '../expression/names';
import { readExpression } from '../expression/read';
import type { Tree } from '../expression/tree';
import { unitsBehind } from '../expression/units';
import { choiceOf, keys, textOf, type Choice, type ChoiceKey, type Key, type ParameterKey, type Scene } from './keys';

/** Why a key's text was refused. */
export interface Message {
  text: string;
  span?: Span;
  repairs: Repair[];
}

type Reader<T> = (text: string, listener: Listener) => T;

/** Reads the keys of a scene one by one, so that a bad one gets its message and the others are still read. */
export class Fields {
  readonly messages = new Map<string, Message>();

  readonly doubts: (Doubt & { key: string })[] = [];

  constructor(readonly scene: Scene) {}

  read<T>(key: Key | ParameterKey, reader: Reader<T>): T | undefined {
    try {
      return reader(textOf(this.scene, key), { onDoubt: (doubt) => this.doubt(key, doubt) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, span, repairs } = unitsBehind(error, textOf(this.scene, key)) ?? error;
      if (!this.messages.has(key)) this.messages.set(key, { text: message, span, repairs });
      return undefined;
    }
  }

  doubt(key: string, doubt: Doubt): void {
    if (!this.doubts.some((other) => other.key === key && other.text === doubt.text))
      this.doubts.push({ ...doubt, key });
  }

  /** For a key that may be left empty. */
  optional<T>(key: Key | ParameterKey, reader: Reader<T>): T | undefined {
    return textOf(this.scene, key).trim() === '' ? undefined : this.read(key, reader);
  }

  choice<K extends ChoiceKey>(key: K): Choice<K> | undefined {
    return this.read(key, (text) => {
      const choice = choiceOf(this.scene, key);
      if (choice !== undefined) return choice;
      const offered: string[] = keys[key].choices.filter(Boolean);
      const repairs = offered.map((option) => ({ label: option, text: option }));
      throw new InputError(`“${text.slice(0, 60)}” is an unknown ${key}. Choose one of these.`, undefined, repairs);
    });
  }
}

export function finite(tree: Tree, values?: ReadonlyMap<string, number>): number {
  const value = evaluate(tree, values);
  if (!Number.isFinite(value))
    throw new InputError(Number.isNaN(value) ? 'This has no real value.' : 'This is not finite.');
  return value;
}

/** A constant expression such as pi/2, which may use the parameters in `values` but brings in no new one. */
export function constant(text: string, values: ReadonlyMap<string, number> = new Map(), listener?: Listener): number {
  // Most are plain numbers, a drawn guess has hundreds, and all are read at every move of the pointer.
  if (/^\s*-?\d{1,20}(\.\d+)?(e-\d+)?\s*$/.test(text)) return Number(text);
  const vocabulary = { letters: new Map(), declared: new Set(values.keys()), open: false, constant: true };
  return finite(readExpression(text, vocabulary, listener), values);
}

export function wholeNumber(text: string, least: number, most: number): number {
  const exact = constant(text);
  const value = Math.round(exact);
  if (Math.abs(exact - value) > 1e-9) throw new InputError('This must be a whole number.');
  if (value < least) throw new InputError(`This must be at least ${least}.`);
  if (value > most)
    throw new InputError(`This is past the limit of ${most}.`, undefined, [{ label: `${most}`, text: `${most}` }]);
  return value;
}

/** Constants with semicolons between them. */
export function constantList(text: string, most: number, values?: ReadonlyMap<string, number>): number[] {
  const items = text.split(';').filter((item) => item.trim() !== '');
  if (items.length > most) throw new InputError(`This has ${items.length} values; the limit is ${most}.`);
  return items.map((item) => {
    try {
      return constant(item, values);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Cannot read “${item.trim().slice(0, 40)}”. ${error.message} Separate values with “;”.`);
    }
  });
}
