import { generalMeanings } from '../../../lessons/glossary/general/meanings';
import { SHARED_SIGNS, systemSigns } from '../../../lessons/glossary/general/signs';
import { signs } from '../../../lessons/glossary/signs';
import type { ReadEquations } from '../../../scene/general/types';
import type { Reading } from '../../../scene/read';
import { totalOrder } from '../../../numerics/general/system';
import type { SystemResult } from '../../../solve/general/result';
import { signText } from '../../general/step/signs';
import { TILDE } from '../letters';
import { inLetters, isPartOf, parameterMeanings, type Glossary } from '../meanings';

const allSigns = [...systemSigns, ...signs.filter(({ name }) => SHARED_SIGNS.includes(name))];

/** The methods' letters that the statement of a problem can have, unless they are the problem's own. */
const OF_PROBLEM = ['a', 'b', 'e'];

/** The page has no stand-ins for these, so a problem that takes one gives it two uses. */
const NEVER_REPLACED = ['a', 'b', 'i', 'k', 'N'];

/** What the problem itself means by a letter. */
function ownMeanings(symbol: string, equations: ReadEquations): string[] {
  const { variable, entries } = equations;
  const order = totalOrder(equations);
  const among = (labels: typeof entries, alone: string, part: string): string[] => {
    const names = labels
      .map(({ text }) => text)
      .filter((text) => /[\p{L}\p{N}∞]$/u.test(text) && isPartOf(symbol, text));
    if (names.length === 0) return [];
    return [names.join() === symbol ? alone : `${part}, or a part of it: ${names.join(', ')}.`];
  };
  return [
    ...among([variable], 'The variable that the unknown functions depend on.', 'The variable’s name'),
    ...among(
      entries.slice(0, order),
      'An unknown function. Each ′ on it marks one derivative.',
      'An unknown function’s name',
    ),
    ...among(
      entries.slice(order),
      'An unknown constant: a number that is to be found with the curves.',
      'An unknown constant’s name',
    ),
  ];
}

/** The glossary in the letters of a general problem. */
export function systemGlossary(reading: Reading): Glossary {
  const equations = reading.general?.equations;
  // A stand-in depends on the equations alone.
  const general = { equations } as SystemResult['general'];
  const shown = (letter: string): string => {
    if (!equations || NEVER_REPLACED.includes(letter)) return letter;
    return letter === 'x' ? equations.variable.text : signText({ reading, general }, letter);
  };
  return {
    term: ({ name, meaning }) => inLetters(generalMeanings[name] ?? meaning, shown),
    symbol(symbol, subject = 'any') {
      if (!equations) return [];
      const own = ownMeanings(symbol, equations);
      const isConstant = equations.entries.some(({ text }) => text === symbol);
      const ofMethods = allSigns
        .filter(({ name }) => symbol === shown(name) || symbol === name + TILDE)
        .filter(({ name }) => subject !== 'problem' || OF_PROBLEM.includes(name));
      return [
        ...own,
        ...(isConstant ? [] : parameterMeanings(symbol, reading)),
        ...ofMethods.map(({ meaning }) => inLetters(meaning, shown)),
      ];
    },
  };
}
