import type { Mapping } from '../numerics/general/system';
import type { Field } from '../numerics/problem';
import { functions } from './functions';
import type { Code } from './generate';

type Factory = (...inputs: unknown[]) => unknown;

const KEPT_FACTORIES = 40;

/** Kept so that the engine's optimised code outlives a change of a parameter or a setting. */
const factories = new Map<string, Factory>();

/** Turns generated code into a function. Only workers do this: the page's policy forbids it. */
function compiled({ prelude = '', body, inputs }: Code, values: ReadonlyMap<string, number>, takes: string): unknown {
  const key = prelude + body;
  let factory = factories.get(key);
  if (!factory) {
    const names = [`{ ${Object.keys(functions).join(', ')} }`, ...inputs.map((_, i) => `c${i}`)];
    // The brackets make the engine compile the function now, not in the middle of its first use.
    factory = new Function(...names, `${prelude}\nreturn (function (${takes}) {\n${body}\n});`) as Factory;
    if (factories.size >= KEPT_FACTORIES) factories.clear();
    factories.set(key, factory);
  }
  return factory(functions, ...inputs.map((name) => values.get(name)));
}

export const compile = (code: Code, values: ReadonlyMap<string, number>): Field =>
  compiled(code, values, 'point') as Field;

export const compileMapping = (code: Code, values: ReadonlyMap<string, number>): Mapping =>
  compiled(code, values, 't, input, values, jacobian') as Mapping;
