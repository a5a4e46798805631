import { InputError, type Doubt } from '../expression/inputError';
import { uses, type Variant } from '../methods/catalog';
import { curveSource, readCurve } from './curve';
import { constant, constantList, wholeNumber, type Fields, type Message } from './fields';
import { FORMAT } from './format';
import type { SystemJob, SystemSource } from './general/job';
import { readRun } from './general/run';
import { readGuide, type Guide } from './guide';
import type { CurveSource, Job } from './job';
import { limits, written, type Choice, type Scene } from './keys';
import { meaningOf } from './kind';
import { doubtsOnLetters, notesOn } from './notes';
import { lockablePanels, panels, readPanels, type Lockable, type Panel } from './panels';
import type { Parameter } from './parameters';
import { readPosed } from './posed';
import type { ReadProblem } from './problem';
import { readAsk, type Ask } from './question';
import { readRoots, type RootReading } from './roots';
import { readSettings } from './settings';
import { readSweep, type Sweep } from './sweep';
import { readVersus } from './versus';
import { readWindow, type Viewport } from './window';
import { possibleEigenvalues } from './zero';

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
  /** Equal for readings that pose the same problem. */
  problemId: string;
  /** Of a linear homogeneous problem, which 0 always solves: the parameters whose eigenvalues could be sought. */
  possibleEigenvalues: Parameter[];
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
  withheld?: { job?: Job; systemJob?: SystemJob };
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
  const view = fields.choice('view') ?? 'table';
  const sweep =
    view === 'branches'
      ? readSweep(
          fields,
          problem.parameters.filter(({ name }) => !problem.general?.unknownConstants?.includes(name)),
        )
      : undefined;
  const general = problem.general && readRun(fields, problem, problem.general, sweep);
  const settings = general ? undefined : readSettings(fields, values);
  // A start that the method does not use is kept for later, and blocks nothing.
  if (settings && !uses(settings.method, 'guess')) fields.messages.delete('guess');
  const guess = problem.guess && curveSource(problem.guess, values);
  const runnable = source && settings && !['format', 'guess', 'start'].some((key) => fields.messages.has(key));
  const job = runnable ? { problem: source, settings, guess } : undefined;
  const roots = view === 'roots' ? readRoots(scene) : undefined;
  for (const [key, message] of roots?.messages ?? []) fields.messages.set(key, message);
  const ask = readAsk(fields, job ?? general?.job, roots !== undefined);
  const frame = source ?? general?.source;
  const closed = { ...vocabulary, declared: new Set(values.keys()), open: false };
  return {
    ...problem,
    scene,
    messages: fields.messages,
    notes: notesOn(scene, problem),
    doubts: [...fields.doubts, ...doubtsOnLetters(scene, problem)],
    job,
    general,
    problemId: meaningOf(problem),
    possibleEigenvalues: possibleEigenvalues(problem),
    view,
    form: fields.choice('form') ?? 'exact',
    sweep,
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
    at: (frame && fields.optional('at', (text) => pointsWithin(text, frame, values))) ?? [],
    // The other questions are answered by numbers.
    answer:
      general || (ask && ask !== 'solution')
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

/** Where an end is unknown, so is which points lie within. */
function pointsWithin(
  text: string,
  { a, b, ends, infinite }: Pick<SystemSource, 'a' | 'b' | 'ends' | 'infinite'>,
  values: Map<string, number>,
): number[] {
  const points = constantList(text, limits.points, values);
  const slack = 1e-9 * (b - a);
  const outside = points.find((x) => (x < a - slack && !infinite?.a) || (x > b + slack && !infinite?.b));
  if (outside !== undefined && !ends) throw new InputError(`${written(outside)} is outside the interval.`);
  return points;
}
