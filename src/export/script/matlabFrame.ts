import { indent, type Lines, type Plan } from './plan';

/** What the problem's expressions refer to. */
export const preamble = (plan: Pick<Plan, 'parts' | 'parameters'>): Lines => [
  plan.parameters.map(({ name, value }) => `${name} = ${value};`),
  plan.parts.map(({ name, inputs, text }) => `${name} = @(${inputs.join(', ')}) ${text};`),
];

export const plotting = (lines: Lines): Lines => [
  "if ~exist('OCTAVE_VERSION', 'builtin') || (have_window_system() && ~isempty(available_graphics_toolkits()))",
  indent(lines),
  'end',
];
