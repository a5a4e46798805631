import type { RootSettings } from '../analysis/roots';
import { derivativeBy } from '../expression/derivative';
import { generate, type Code } from '../expression/generate';
import { InputError } from '../expression/inputError';
import { parseSides } from '../expression/parser';
import { scan } from '../expression/scan';
import { END, isParameter, START, VARIABLE } from '../expression/symbols';
import { treeTex } from '../expression/tex';
import { node, numberOf, symbolsOf, type Tree } from '../expression/tree';
import { constant, Fields, wholeNumber, type Message } from './fields';
import { limits, type Scene } from './keys';
import { readTolerance } from './settings';

export interface RootJob {
  /** Writes F as f and F' as q. */
  code: Code;
  settings: RootSettings;
}

export interface RootReading {
  job?: RootJob;
  tex?: string;
  messages: Map<string, Message>;
}

/** F(x), or an equation whose two sides it is the difference of. */
function readFunction(text: string): Tree {
  const vocabulary = {
    letters: new Map(['x', 'X'].map((letter) => [letter, VARIABLE])),
    declared: new Set<string>(),
    open: false,
  };
  const [left, right] = parseSides(scan(text), text, vocabulary);
  const tree = right && numberOf(right) !== 0 ? node('subtract', left, right) : left;
  if ([...symbolsOf(tree)].some((name) => isParameter(name) || name === START || name === END))
    throw new InputError('F may hold only x and numbers.');
  return tree;
}

/** The scalar page's keys. They are read only while that page is open, and the problem's keys do not concern it. */
export function readRoots(scene: Scene): RootReading {
  const fields = new Fields(scene);
  const F = fields.read('F', readFunction);
  const settings = {
    x0: fields.read('x0', (text) => constant(text)),
    m: fields.read('m', (text) => {
      const m = constant(text);
      if (m === 0) throw new InputError('m must not be 0, since F is divided by it.');
      return m;
    }),
    linearization: fields.choice('linearization'),
    tol: fields.read('tol', readTolerance),
    max: fields.read('max', (text) => wholeNumber(text, 0, limits.max)),
  };
  return {
    job:
      F && fields.messages.size === 0
        ? { code: generate({ f: F, q: derivativeBy(F, VARIABLE) }), settings: settings as RootSettings }
        : undefined,
    tex: F && treeTex(F, { unknown: 'u', variable: 'x' }),
    messages: fields.messages,
  };
}
