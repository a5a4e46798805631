/** A function that a script must define before it uses an expression. */
export interface Part {
  name: string;
  inputs: string[];
  text: string;
}

/** What MATLAB lacks, or has in another form than the page: it goes on in complex numbers, and its min drops a NaN. */
export const matlabHelpers: Part[] = [
  { name: 'choose', inputs: ['test', 'varargin'], text: 'varargin{2 - test}' },
  { name: 'if_real', inputs: ['z'], text: 'real(z) + 0 / (imag(z) == 0)' },
  { name: 'least', inputs: ['y', 'z'], text: 'min(y, z) + 0 / ~(isnan(y) || isnan(z))' },
  { name: 'greatest', inputs: ['y', 'z'], text: 'max(y, z) + 0 / ~(isnan(y) || isnan(z))' },
  { name: 'modulo', inputs: ['y', 'z'], text: 'y - z * floor(y / z)' },
];

/** MATLAB nests at most 32 brackets. This leaves room for one more operation, and for the line around it. */
const MOST_BRACKETS = 24;

/** The names of a scalar script's own that an expression may mention. */
const INPUTS = ['x', 'u', 'v', 'a', 'b'];

export const isPartName = (name: string): boolean => /^part_\d+$/.test(name);

export function isTooDeep(text: string): boolean {
  let depth = 0;
  let deepest = 0;
  for (const mark of text.match(/[()]/g) ?? []) deepest = Math.max(deepest, (depth += mark === '(' ? 1 : -1));
  return deepest > MOST_BRACKETS;
}

/** The call of a part that computes `text`. */
export function setAside(text: string, parts: Part[], locals = INPUTS): string {
  const inputs = locals.filter((input) => new RegExp(`\\b${input}\\b`).test(text));
  const part = parts.find((one) => one.text === text) ?? { name: `part_${parts.length + 1}`, inputs, text };
  if (!parts.includes(part)) parts.push(part);
  return `${part.name}(${inputs.join(', ')})`;
}
