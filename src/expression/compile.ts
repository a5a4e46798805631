import type { Field } from '../numerics/problem';
import { functions } from './functions';
import type { Code } from './generate';

type Values = ReadonlyMap<string, number>;

/** Compiles generated code once, for any values of its inputs. Only workers do this: the page's policy forbids it. */
export function compile({ body, inputs }: Code): (values: Values) => Field {
  const factory = new Function(
    `{ ${Object.keys(functions).join(', ')} }`,
    ...inputs.map((_, i) => `c${i}`),
    `return (point) => {\n${body}\n};`,
  );
  return (values) => factory(functions, ...inputs.map((name) => values.get(name))) as Field;
}
