import { pointText } from '../expression/condition';
import { attempt, BLANK, excerpt } from '../expression/inputError';
import { forTokens } from '../expression/letters';
import { parseSides } from '../expression/parser';
import { scan } from '../expression/scan';
import { nameOf, symbolsOf, type Tree } from '../expression/tree';
import { SLOPE, UNKNOWN, VARIABLE } from '../expression/symbols';
import type { Vocabulary } from '../expression/words';
import { sidesOf } from './brackets';

export interface Condition {
  /** For its field: a bare value where it gives u itself. */
  text: string;
  /** As typed. There is none in T = 50, which waits for its “at x = 0”. */
  points: string[];
}

interface Side {
  text: string;
  tree?: Tree;
  points: string[];
  hasUnknown: boolean;
  /** As in y(x) = x², which is no condition. */
  isGeneral: boolean;
}

function sideOf(text: string, vocabulary: Vocabulary): Side {
  const points: string[] = [];
  let isGeneral = false;
  const tree = attempt(() => {
    const tokens = scan(text);
    return parseSides(tokens, text, forTokens(vocabulary, tokens), {
      onPoint(point, span) {
        if (symbolsOf(point).has(VARIABLE)) isGeneral = true;
        else points.push(pointText(excerpt(text, span)));
      },
    })[0];
  });
  const symbols = tree ? symbolsOf(tree) : new Set();
  const hasUnknown = points.length > 0 || symbols.has(UNKNOWN) || symbols.has(SLOPE);
  return { text, tree, points, hasUnknown, isGeneral: isGeneral || (!hasUnknown && symbols.has(VARIABLE)) };
}

function conditionOf(one: Side, other: Side): Condition {
  const isValue = one.tree && nameOf(one.tree) === UNKNOWN && !other.hasUnknown;
  return { text: isValue ? other.text : `${one.text} = ${other.text}`, points: [...one.points, ...other.points] };
}

export const SIGNS = /±|\\pm\s*/g;

/** A text with ± stands for two. Each is as long as it is, unless the `filler` is empty. */
export const withEachSign = (text: string, filler = BLANK): string[] =>
  text.search(SIGNS) < 0
    ? [text]
    : ['-', ''].map((sign) => text.replace(SIGNS, ({ length }) => sign.padEnd(length, filler)));

/** The conditions in a clause: two in u(0) = u(1) = 0 and in u(±1) = 0, and none if it is something else. */
export function conditionsIn(clause: string, vocabulary: Vocabulary): Condition[] {
  if (clause.search(SIGNS) >= 0) return withEachSign(clause, '').flatMap((signed) => conditionsIn(signed, vocabulary));
  const sides = sidesOf(clause).map((text) => sideOf(text, vocabulary));
  const named = sides.filter(({ hasUnknown }) => hasUnknown);
  const isPointless = named.every(({ points }) => points.length === 0);
  if (sides.length < 2 || named.length === 0 || (isPointless && sides.some(({ isGeneral }) => isGeneral))) return [];
  const [value, another] = sides.filter(({ hasUnknown }) => !hasUnknown);
  if (another) return [];
  return value
    ? named.map((side) => conditionOf(side, value))
    : named.slice(1).map((side) => conditionOf(named[0], side));
}

interface Placed<Item> {
  conditions: Item[];
  /** Those that belong to no condition. */
  points: string[];
  /** Whether a condition is left without a point. */
  pointless: boolean;
}

/** Gives each condition without a point the points beside it: those after it, or those before if a point comes first. */
export function placed<Item extends { points: string[] }>(items: (Item | string)[]): Placed<Item> {
  const isPoint = (item: Item | string): item is string => typeof item === 'string';
  const waiting = items.filter((item) => isPoint(item) || item.points.length === 0);
  const conditions = items.filter((item): item is Item => !waiting.includes(item));
  if (waiting.every(isPoint)) return { conditions, points: waiting, pointless: false };
  const points: string[] = [];
  let open: Item[] = [];
  let served = false;
  for (const item of isPoint(waiting[0]) ? waiting.reverse() : waiting) {
    if (!isPoint(item)) open = served ? [item] : [...open, item];
    else if (open.length === 0) points.push(item);
    else conditions.push(...open.map((condition) => ({ ...condition, points: [item] })));
    served = isPoint(item);
  }
  return { conditions, points, pointless: !served };
}
