import type { Field } from '../numerics/problem';
import { functions } from './functions';
import type { Code } from './generate';

type Factory = (...inputs: unknown[]) => Field;

const KEPT_FACTORIES = 40;

/** Kept so that the engine's optimised code outlives a change of a parameter or a setting. */
const factories = new Map<string, Factory>();

/** Turns generated code into a function. Only workers do this: the page's policy forbids it. */
export function compile({ body, inputs }: Code, values: ReadonlyMap<string, number>): Field {
  let factory = factories.get(body);
  if (!factory) {
    const names = [`{ ${Object.keys(functions).join(', ')} }`, ...inputs.map((_, i) => `c${i}`)];
    // The brackets make the engine compile the function now, not in the middle of its first use.
    factory = new Function(...names, `return (function (point) {\n${body}\n});`) as Factory;
    if (factories.size >= KEPT_FACTORIES) factories.clear();
    factories.set(body, factory);
  }
  return factory(functions, ...inputs.map((name) => values.get(name)));
}
