import type { FormMark } from '../../analysis/closedForm';
import type { Mark } from '../../analysis/marking';
import type { Mistaken } from '../../analysis/slips';
import { adapts, catalog, uses } from '../../methods/catalog';
import { isShot, shotsOf, type Iterate } from '../../methods/iterates';
import { endsOf, routeOf } from '../../scene/ends';
import type { Job } from '../../scene/job';
import { boundaryWords, methodTitle, optionTitles } from '../../scene/methods';
import type { Ask } from '../../scene/question';
import type { Reading } from '../../scene/read';
import { listed, short } from '../common/format';
import { ownWords } from '../common/ownOptions';

/** A question on a scene, with the job that runs to the end. */
export interface Asked {
  ask: Ask;
  reading: Reading;
  job: Job;
  k: number;
  places: number[];
}

/** A longer list is given by its ends. */
const MOST_LISTED = 9;
/** Enough that four digits of an answer can be worked out from them. */
const GIVEN_DIGITS = 7;

export const givenText = (values: ArrayLike<number>): string =>
  Array.from(values, (value) => short(value, GIVEN_DIGITS)).join('; ');

/** With the digits that tell it from its neighbours, however far the interval is from 0. */
export function placeWithin(x: number, a: number, b: number): string {
  const shared = Math.log10(Math.max(1, Math.abs(a) / (b - a)));
  return short(x, 6 + Math.round(shared));
}

export const placeText = (x: number, { job: { problem } }: Asked): string => placeWithin(x, problem.a, problem.b);

export const abridged = (count: number, textOf: (i: number) => string): string =>
  count > MOST_LISTED
    ? `${textOf(0)}, ${textOf(1)}, …, ${textOf(count - 1)} (${count} values)`
    : listed(Array.from({ length: count }, (_, i) => textOf(i)));

function placeWords(asked: Asked): string {
  const { places, reading } = asked;
  return `${reading.names.x} = ${abridged(places.length, (i) => placeText(places[i], asked))}`;
}

/** What shooting chooses at the end that it sets out from. */
function startName(asked: Asked): string {
  const { job, reading } = asked;
  const { x, value } = routeOf(job.problem, job.settings.direction).near;
  return `${reading.names.u}${value === undefined ? '' : '′'}(${placeText(x, asked)})`;
}

export function questionWords(asked: Asked): string {
  const { ask, k, reading, job } = asked;
  const { u, x } = reading.names;
  const iterate = `${uses(job.settings.method, 'slope') ? 'trajectory' : 'curve'} ${k + 1}`;
  return {
    slope: `With which ${startName(asked)} does ${iterate} set out?`,
    next: `Find ${iterate}: ${u} at ${placeWords(asked)}.`,
    limit: `Find the method’s limit: ${u} at ${placeWords(asked)}.`,
    solution: `Find the solution ${u}(${x}) as a formula.`,
  }[ask];
}

const RULES: Record<string, string> = {
  newton: 'Newton’s rule',
  picard: 'Picard’s rule',
  'constant-slope': 'the constant-slope rule',
};

const settingWords: Record<Mistaken, (value: string) => string> = {
  linearization: (rule) => RULES[rule],
  integrator: (name) => `the integrator ${optionTitles[name]}`,
  difference: (name) => `${name} differences`,
  boundary: (rule) => `the ${boundaryWords[rule as keyof typeof boundaryWords]}`,
};

/** All else that the answer depends on. */
export function methodWords({ ask, job: { problem, settings }, reading, places }: Asked): string {
  if (ask === 'solution') return FORM_WORDS.exactly;
  const { method, N, direction } = settings;
  const h = (problem.b - problem.a) / (N - 1);
  const fixed = Object.values(endsOf(problem)).every(({ value }) => value !== undefined);
  const details = [
    `${methodTitle(settings)}, on ${N} points (h = ${short(h, 6)})`,
    ...ownWords(settings),
    uses(method, 'integrator') && optionTitles[settings.integrator],
    adapts(settings) && `tolerance ${short(settings.rtol)}`,
    uses(method, 'direction') && direction === 'backward' && 'from the right end',
    uses(method, 'difference') &&
      (problem.mentions.v || uses(method, 'slope')) &&
      settingWords.difference(settings.difference),
    uses(method, 'boundary') && !fixed && boundaryWords[settings.boundary],
  ];
  const between =
    reading.at.length > 0 && places.some((x) => Math.abs(Math.sin((Math.PI * (x - problem.a)) / h)) > 1e-6);
  return `${details.filter(Boolean).join('; ')}. ${between ? 'Between points, interpolate linearly. ' : ''}Give 4 significant digits.`;
}

/** What the student takes a step from, of the iterates so far. */
export function givenWords(asked: Asked, iterates: Iterate[]): string {
  const { ask, k, job, reading } = asked;
  const iterate = iterates.at(k);
  if (!iterate || ask === 'limit' || ask === 'solution') return '';
  if (uses(job.settings.method, 'slope2')) {
    const slopes = k > 0 ? shotsOf(iterates).map(({ slope }) => slope) : [job.settings.slope, job.settings.slope2];
    return `${k > 1 ? `Trajectories 0 to ${k}` : 'The first two trajectories'} have ${startName(asked)} = ${givenText(slopes)}.`;
  }
  if (isShot(iterate)) return `Trajectory ${k} has ${startName(asked)} = ${givenText([iterate.slope])}.`;
  if (iterate.u.length <= MOST_LISTED + 2) return `Curve ${k} has the values ${givenText(iterate.u)}.`;
  const { guess } = reading.scene;
  return k === 0 && job.guess && 'formula' in job.guess
    ? `Curve 0 is ${catalog[job.settings.method].reshapesGuess ? 'made from ' : ''}${guess}.`
    : `Curve ${k} is on the figure.`;
}

export const UNANSWERABLE: Record<Ask, string> = {
  slope: 'This question has no answer: the run ends before that trajectory.',
  next: 'This question has no answer: the run ends before that iterate is whole.',
  limit: 'This question has no answer to check against: the run does not reach a limit.',
  solution: 'This question has no answer to check against: the search found no solution, or a whole family.',
};

export function slipWords(slip: Extract<Mark, { kind: 'off' }>['slip'], N: number): string {
  switch (slip?.kind) {
    case undefined:
      return 'It matches none of the usual slips that were tried.';
    case 'sign':
      return 'Check the sign.';
    case 'close':
      return 'That is close: give 4 significant digits, and keep more while you work.';
    case 'reversed':
      return 'The order is reversed: go from left to right.';
    case 'interleaved':
      return 'That goes point by point. Give all values of one unknown, and then those of the next.';
    case 'correction':
      return 'That is the correction. Add it to the iterate before.';
    case 'correction-sign':
      return 'The correction has the wrong sign.';
    case 'setting':
      return `That is what ${settingWords[slip.option](slip.value)} would give.`;
    case 'iterate':
      return `That is iterate ${slip.k}.`;
    case 'exact':
      return 'That is the exact solution. The question is about what the method gives on this mesh.';
    case 'intervals':
      return `That is for ${N} intervals. This mesh has ${N} points, with both ends.`;
  }
}

/** Entries are counted from 1. */
export const entryWords = (off: number[]): string =>
  listed(
    off.length > MOST_LISTED
      ? [...off.slice(0, 3).map((i) => `${i + 1}`), `${off.length - 3} more`]
      : off.map((i) => `${i + 1}`),
  );

export function markWords(mark: Mark, asked: Asked): string | undefined {
  if (mark.kind === 'right') return undefined;
  const { off, slip } = mark;
  const { places, reading, job } = asked;
  const which =
    places.length <= 1
      ? 'The number is off.'
      : off.length === 1
        ? `Entry ${entryWords(off)}, at ${reading.names.x} = ${placeText(places[off[0]], asked)}, is off.`
        : `Entries ${entryWords(off)} are off.`;
  return `${which} ${slipWords(slip, job.settings.N)}`;
}

export const FORM_WORDS = {
  exactly: 'Give its constants exactly, or to 6 digits.',
  close: 'That is close. If you rounded a constant, give more digits.',
  doubt: ' The search was cut short, so there may be a solution that it does not know.',
};

export function formWords(mark: FormMark, asked: Asked): string | undefined {
  if (mark.kind === 'right') return undefined;
  if (!('x' in mark)) return mark.kind === 'sign' ? 'Check the sign.' : FORM_WORDS.close;
  const place = `${asked.reading.names.x} = ${placeText(mark.x, asked)}`;
  if (mark.kind === 'undefined') return `It has no finite value near ${place}.`;
  const cause =
    mark.misses.length > 0
      ? ` It misses the ${listed(mark.misses)} condition${mark.misses.length > 1 ? 's' : ''}.`
      : mark.meetsBoth
        ? ' It meets both conditions, so put it into the equation.'
        : '';
  const doubt = mark.othersPossible ? FORM_WORDS.doubt : '';
  return `It is furthest off near ${place}.${cause}${doubt}`;
}
