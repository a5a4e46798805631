import type { Variant } from '../methods/catalog';
import { InputError } from '../expression/inputError';
import { choiceOf } from './keys';

/** The method or the rule, or both, in which the run beside the scene's own differs from it. */
export function readVersus(text: string): Partial<Variant> {
  const parts = text.split(';').map((name): Partial<Variant> => {
    const method = choiceOf({ method: name }, 'method');
    const linearization = choiceOf({ linearization: name }, 'linearization');
    if (!method && !linearization)
      throw new InputError(`“${name.trim().slice(0, 40)}” is neither a method nor a rule.`);
    return method ? { method } : { linearization };
  });
  return parts.reduce((all, part) => ({ ...all, ...part }));
}
