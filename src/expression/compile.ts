import type { Mapping } from '../numerics/general/system';
import type { Field } from '../numerics/problem';
import { functions } from './functions';
import { interpreted } from './interpret';
import { spelledMapping, type Code } from './spell';
import type { Program } from './steps';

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

export const compileMapping = (program: Program, values: ReadonlyMap<string, number>): Mapping =>
  compiled(spelledMapping(program), values, 't, input, values, jacobian') as Mapping;

/** Steps to interpret before compiling: a few milliseconds' worth. */
const MOST_INTERPRETED = 1e6;
/** A call itself takes about as long as this many. */
const STEPS_OF_A_CALL = 10;

/** New code starts slow, and sets the engine to work. So a program is interpreted until it has proved worth compiling. */
export function tiered(program: Program, parameters: ReadonlyMap<string, number>): Mapping {
  let run = interpreted(program, parameters);
  let callsLeft = Math.ceil(MOST_INTERPRETED / (program.steps.length + STEPS_OF_A_CALL));
  return (t, input, values, jacobian) => {
    if (callsLeft > 0 && --callsLeft === 0) run = compileMapping(program, parameters);
    run(t, input, values, jacobian);
  };
}
