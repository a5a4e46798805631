import { InputError, type Doubt } from '../expression/inputError';
import { uses, type Variant } from '../methods/catalog';
import { curveSource, readCurve } from './curve';
import { constant, constantList, wholeNumber, type Fields, type Message } from './fields';
import { FORMAT } from './format';
import type { GeneralReading } from './general/types';
import { readGuide, type Guide } from './guide';
import { fingerprint, type CurveSource, type Job } from './job';
import { limits, written, type Choice, type Scene } from './keys';
import { doubtsOnLetters, notesOn } from './notes';
import { lockablePanels, panels, readPanels, type Lockable, type Panel } from './panels';
import { readPosed } from './posed';
import type { ReadProblem } from './problem';
import { readAsk, type Ask } from './question';
import { readRoots, type RootReading } from './roots';
import { readSettings } from './settings';
import { readSweep, type Sweep } from './sweep';
import { readVersus } from './versus';
import { readWindow, type Viewport } from './window';

/** What a scene means, and a message for each key that has no meaning. */
export interface Reading extends ReadProblem {
  /** With the parts of a whole problem moved to their keys. */
  scene: Scene;
  messages: Map<string, Message>;
  /** Remarks on how the scene was understood. */
  notes: string[];
  /** Where a key's text could have been read otherwise. */
  doubts: (Doubt & { key: string })[];
  /** Present if the problem, the method and its settings were all read. */
  job?: Job;
  /** Present for a problem beyond format 1, which has its own source and job in place of those above. */
  general?: GeneralReading;
  /** Equal for readings that pose the same problem. */
  problemId: string;
  view: Choice<'view'>;
  form: Choice<'form'>;
  /** Each is read only for the view that needs it. */
  sweep?: Sweep;
  roots?: RootReading;
  mode: 'full' | 'present' | 'embed';
  theme?: 'light' | 'dark';
  hidden: Panel[];
  locked: (Lockable | 'solution')[];
  /** The page of a lecture, or of the named lesson, that this scene was opened as. */
  place?: { lesson?: string; page: number; editing: boolean };
  guide: Guide;
  /** The iteration after which a clicker turns the page. */
  until?: number;
  ask?: Ask;
  /** Set while the answer is kept back (`withheld.ts`), with the job that would give it. */
  withheld?: { job?: Job };
  k?: number;
  phase: number;
  plot: Choice<'plot'>;
  window?: Viewport;
  /** The x at which a step is looked at closely. It may lie outside the interval. */
  point?: number;
  versus?: Partial<Variant>;
  at: number[];
  answer?: CurveSource;
}

export function readScene(given: Scene): Reading {
  const { scene, fields, problem } = readPosed(given);
  fields.read('format', checkFormat);
  const { source, values, vocabulary, names } = problem;
  const settings = readSettings(fields, values);
  // A start that the method does not use is kept for later, and blocks nothing.
  if (settings && !uses(settings.method, 'guess')) fields.messages.delete('guess');
  const guess = problem.guess && curveSource(problem.guess, values);
  const runnable = source && settings && !fields.messages.has('format') && !fields.messages.has('guess');
  const job = runnable ? { problem: source, settings, guess } : undefined;
  const view = fields.choice('view') ?? 'table';
  const roots = view === 'roots' ? readRoots(scene) : undefined;
  for (const [key, message] of roots?.messages ?? []) fields.messages.set(key, message);
  const ask = readAsk(fields, job, roots !== undefined);
  const closed = { ...vocabulary, declared: new Set(values.keys()), open: false };
  return {
    ...problem,
    scene,
    messages: fields.messages,
    notes: notesOn(scene, problem),
    doubts: [...fields.doubts, ...doubtsOnLetters(scene, problem)],
    job,
    problemId: source ? fingerprint(source) : '',
    view,
    form: fields.choice('form') ?? 'exact',
    sweep: view === 'branches' ? readSweep(fields, problem.parameters) : undefined,
    roots,
    ...readDisplay(fields),
    guide: readGuide(fields),
    until: fields.optional('until', (text) => wholeNumber(text, 0, limits.max)),
    ask,
    k: fields.optional('k', (text) => wholeNumber(text, 0, limits.max)),
    phase: fields.optional('phase', (text) => wholeNumber(text, 0, limits.max)) ?? 0,
    plot: fields.choice('plot') ?? 'solution',
    window: fields.optional('window', readWindow),
    point: fields.optional('point', (text) => constant(text, values)),
    versus: fields.optional('versus', readVersus),
    at: (source && fields.optional('at', (text) => pointsWithin(text, source.a, source.b, values))) ?? [],
    // The other questions are answered by numbers.
    answer:
      ask && ask !== 'solution'
        ? undefined
        : fields.optional('answer', (text, listener) => curveSource(readCurve(text, closed, names, listener), values)),
  };
}

function readDisplay(fields: Fields): Pick<Reading, 'mode' | 'theme' | 'hidden' | 'locked' | 'place'> {
  const [embed, present, edit] = [fields.choice('embed'), fields.choice('present'), fields.choice('edit')];
  const carried = fields.optional('lecture', Boolean);
  const lesson = carried ? undefined : fields.optional('lesson', (text) => text.trim());
  const page = fields.read('page', (text) => wholeNumber(text, 1, 1000)) ?? 1;
  const place = carried || lesson ? { lesson, page, editing: Boolean(carried) && edit === '1' } : undefined;
  return {
    // A lecture needs more room than a frame has.
    mode: embed === '1' && !place ? 'embed' : present === '1' ? 'present' : 'full',
    theme: fields.choice('theme') || undefined,
    hidden: fields.read('hide', (text) => readPanels(text, panels)) ?? [],
    locked: fields.read('lock', (text) => readPanels(text, [...lockablePanels, 'solution'])) ?? [],
    place,
  };
}

export function checkFormat(text: string): void {
  if (wholeNumber(text, 1, Infinity) <= FORMAT) return;
  throw new InputError(
    `This scene was made by a newer version of the app (format ${text.trim()}; this one reads up to ${FORMAT}).`,
  );
}

function pointsWithin(text: string, a: number, b: number, values: Map<string, number>): number[] {
  const points = constantList(text, limits.points, values);
  const outside = points.find((x) => Math.abs(x - (a + b) / 2) > (0.5 + 1e-9) * (b - a));
  if (outside !== undefined) throw new InputError(`${written(outside)} is outside the interval.`);
  return points;
}
