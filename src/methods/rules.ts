/**
 * The three linearizations of Faragó and Filipov, from which every method follows. q and p start at 0; a rule says
 * at which iterations k they are taken anew from the current iterate.
 */
export type Rule = (k: number) => boolean;

export const rules = {
  newton: () => true,
  picard: () => false,
  'constant-slope': (k: number) => k === 0,
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof rules;
