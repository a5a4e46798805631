import { methodNames } from '../methods/catalog';

/** All that the user chose, as text. A link, a scene file and an example are each one of these. */
export type Scene = Readonly<Record<string, string>>;

/** Changes to a scene; `undefined` returns a key to its default. */
export type Patch = Readonly<Record<string, string | undefined>>;

interface KeySpec {
  label: string;
  /** Part of the link format: a default never changes. '' where it is computed or there is none. */
  default: string;
  choices?: readonly string[];
}

export const keys = {
  format: { label: 'Format', default: '1' },
  f: { label: 'Equation', default: 'u^3' },
  a: { label: 'Start of the interval', default: '0' },
  b: { label: 'End of the interval', default: '1' },
  left: { label: 'Left condition', default: '0.5' },
  right: { label: 'Right condition', default: '1' },
  conditions: { label: 'Conditions', default: '' },
  unknown: { label: 'Unknown constants', default: '' },
  cut: { label: 'Cut', default: '' },
  modes: { label: 'Modes', default: '6' },
  method: { label: 'Method', default: 'shooting', choices: methodNames },
  linearization: { label: 'Linearization', default: 'newton', choices: ['newton', 'picard', 'constant-slope'] },
  damping: { label: 'Damping', default: 'none', choices: ['none', 'halving'] },
  segments: { label: 'Segments', default: '4' },
  degree: { label: 'Degree', default: '8' },
  points: { label: 'Points', default: 'chebyshev', choices: ['chebyshev', 'uniform'] },
  N: { label: 'Mesh points N', default: '101' },
  boundary: { label: 'Boundary rule', default: 'three-point', choices: ['three-point', 'ghost', 'first-order'] },
  difference: { label: 'Difference', default: 'central', choices: ['central', 'forward', 'backward'] },
  integrator: {
    label: 'Integrator',
    default: 'rk4',
    choices: ['rk4', 'euler', 'semi-implicit-euler', 'heun', 'midpoint', 'rk45'],
  },
  rtol: { label: 'Integrator tolerance', default: '1e-8' },
  direction: { label: 'Direction', default: 'forward', choices: ['forward', 'backward'] },
  slope: { label: 'Starting value', default: '0' },
  slope2: { label: 'Second starting value', default: '' },
  start: { label: 'Starting values', default: '' },
  guess: { label: 'Guess', default: '' },
  tol: { label: 'Tolerance', default: '1e-10' },
  max: { label: 'Most iterations', default: '50' },
  k: { label: 'Iteration to open at', default: '' },
  phase: { label: 'Phase to open at', default: '0' },
  plot: { label: 'Plot', default: 'solution', choices: ['solution', 'slope', 'error', 'phase-plane'] },
  draw: { label: 'Entries to draw', default: '' },
  window: { label: 'Window', default: '' },
  point: { label: 'Point to look at', default: '' },
  versus: { label: 'Side by side with', default: '' },
  at: { label: 'Points to report', default: '' },
  answer: { label: 'Your answer', default: '' },
  view: {
    label: 'View',
    default: 'table',
    choices: [
      'table',
      'linearization',
      'miss',
      'sensitivity',
      'convergence',
      'compare',
      'equivalence',
      'mesh',
      'branches',
      'roots',
    ],
  },
  sweep: { label: 'Parameter to sweep', default: '' },
  from: { label: 'Sweep from', default: '' },
  to: { label: 'Sweep to', default: '' },
  form: { label: 'Form of the theorems', default: 'exact', choices: ['exact', 'second-order'] },
  F: { label: 'Function F', default: 'x^3 - x - 1' },
  x0: { label: 'Start x₀', default: '2' },
  m: { label: 'Slope m', default: '6' },
  embed: { label: 'Embed', default: '', choices: ['', '0', '1'] },
  present: { label: 'Present', default: '', choices: ['', '0', '1'] },
  theme: { label: 'Theme', default: '', choices: ['', 'light', 'dark'] },
  hide: { label: 'Panels to hide', default: '' },
  lock: { label: 'Panels to lock', default: '' },
  lesson: { label: 'Lesson', default: '' },
  lecture: { label: 'Lecture', default: '' },
  page: { label: 'Page', default: '1' },
  edit: { label: 'Edit the lecture', default: '', choices: ['', '0', '1'] },
  title: { label: 'Title', default: '' },
  note: { label: 'Note', default: '' },
  glossary: { label: 'Explain terms', default: '', choices: ['', '0', '1'] },
  until: { label: 'Turn after iterate', default: '' },
  ask: { label: 'Question', default: '', choices: ['', 'slope', 'next', 'limit', 'solution'] },
  seed: { label: 'Seed', default: '' },
  predict: {
    label: 'Prediction',
    default: '',
    choices: [
      '',
      'aim',
      'next-slope',
      'next-side',
      'outcome',
      'more-steps',
      'same-slope',
      'curve-one',
      'solutions',
      'trust',
      'final-error',
    ],
  },
  prompt: { label: 'Words of the prediction', default: '' },
  why: { label: 'After the answer', default: '' },
  assumes: { label: 'Answer assumed', default: '' },
  against: { label: 'Run to compare with', default: '' },
  within: { label: 'A hit within', default: '0.05' },
  reveal: { label: 'Panels to reveal', default: '' },
} as const satisfies Record<string, KeySpec>;

export type Key = keyof typeof keys;
export type ChoiceKey = { [K in Key]: (typeof keys)[K] extends { choices: unknown } ? K : never }[Key];
export const isChoice = (key: Key): key is ChoiceKey => 'choices' in keys[key];
export type Choice<K extends ChoiceKey> = (typeof keys)[K]['choices'][number];

export const limits = {
  N: 200_001,
  max: 10_000,
  work: 6_000_000,
  /** Of a general problem: N × size × max values, and N × size² entries of L, are each about 200 MB. */
  values: 26_000_000,
  blocks: 3_300_000,
  constants: 6,
  modes: 30,
  places: 30,
  list: 24_000,
  parameters: 50,
  points: 2000,
  rtol: 1e-13,
  title: 200,
  note: 5000,
  answer: 20_000,
  pages: 200,
  packed: 250_000,
  students: 500,
};

/** The most mesh points, and the most N × max, for a problem with `size` values at each point. */
export const allowanceFor = (size: number): { N: number; work: number } => ({
  N: Math.min(limits.N, Math.floor(limits.blocks / size ** 2)),
  work: Math.min(limits.work, Math.floor(limits.values / size)),
});

export const isKey = (name: string): name is Key => Object.hasOwn(keys, name);

/** Keys that carry a parameter's name: its value, and its slider's range. */
export type ParameterKey = `${'p' | 'range'}.${string}`;
export const valueKey = (parameter: string): ParameterKey => `p.${parameter}`;
export const rangeKey = (parameter: string): ParameterKey => `range.${parameter}`;
export const isKnownKey = (name: string): boolean => isKey(name) || /^(p|range)\.\p{L}[\p{L}\p{N}_∞]*$/u.test(name);

export function textOf(scene: Scene, key: string): string {
  if (Object.hasOwn(scene, key)) return scene[key];
  return isKey(key) ? keys[key].default : key.startsWith('p.') ? '1' : '';
}

export const labelOf = (key: string): string =>
  isKey(key) ? keys[key].label : key.replace(/^p\./, 'Value of ').replace(/^range\./, 'Range of ');

/** The choice that a key's text names, in any case and with any separator; nothing if it names none. */
export function choiceOf<K extends ChoiceKey>(scene: Scene, key: K): Choice<K> | undefined {
  const text = textOf(scene, key)
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  return (keys[key].choices as readonly Choice<K>[]).find((choice) => choice === text);
}

export function patched(scene: Scene, patch: Patch): Scene {
  const entries = Object.entries({ ...scene, ...patch });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** The scene with every default written out. */
export function completed(scene: Scene, parameters: string[]): Scene {
  const names = [...Object.keys(keys), ...parameters.map(valueKey), ...Object.keys(scene)];
  return Object.fromEntries(names.map((name) => [name, textOf(scene, name)]));
}

/** A number as the text of a key. */
export const written = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)));
