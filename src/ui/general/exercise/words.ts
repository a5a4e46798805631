import type { Wanted } from '../../../analysis/general/exercise';
import type { SystemFormMark } from '../../../analysis/general/closedForm';
import type { Mark } from '../../../analysis/marking';
import { adapts, uses } from '../../../methods/catalog';
import type { SystemIterate } from '../../../methods/general/types';
import { offsetsOf } from '../../../numerics/general/system';
import { countOf, isConstant, slotAt, xOf, type SystemAsked } from '../../../scene/general/question';
import { textOf } from '../../../scene/keys';
import { methodTitle, optionTitles } from '../../../scene/methods';
import { listed, short } from '../../common/format';
import { ownWords } from '../../common/ownOptions';
import { abridged, entryWords, FORM_WORDS, givenText, placeWithin, slipWords } from '../../exercise/words';

/** More numbers than these are not listed. */
const MOST_GIVEN = 36;
/** More wrong entries than these are counted, not named. */
const MOST_NAMED = 4;

function placeText(wanted: Wanted, place: number, { job: { system } }: SystemAsked): string {
  const x = xOf(wanted, system, place);
  return x === undefined ? `${short(100 * place, 6)}%` : placeWithin(x, system.a, system.b);
}

/** An entry of z where shooting sets out. */
function startName(entry: number, asked: SystemAsked): string {
  const { system } = asked.job;
  const { text } = asked.equations.entries[entry];
  if (isConstant(system, entry)) return text;
  return `${text}(${system.ends ? textOf(asked.reading.scene, 'a').trim() : placeWithin(system.a, system.a, system.b)})`;
}

/** Of the number that stands at `index` in an answer. */
export function nameAt(wanted: Wanted, index: number, asked: SystemAsked): string {
  const { entry, place } = slotAt(wanted, index);
  const { system } = asked.job;
  if (asked.ask === 'slope' || isConstant(system, entry)) return startName(entry, asked);
  const { text } = asked.equations.entries[entry];
  const where = placeText(wanted, place, asked);
  return xOf(wanted, system, place) === undefined ? `${text} at ${where}` : `${text}(${where})`;
}

/** Such as “f at x = 1 and 2; then T at x = 1; then k”. */
function orderWords(asked: SystemAsked): string {
  const { equations, job, lists } = asked;
  const [wanted] = lists;
  const inShares = xOf(wanted, job.system, 0) === undefined;
  const parts = wanted.parts.map(({ entry, places }, i) => {
    const { text } = equations.entries[entry];
    if (isConstant(job.system, entry)) return text;
    const before = wanted.parts[i - 1]?.places;
    if (before?.length === places.length && before.every((place, j) => place === places[j]))
      return `${text} at the same points`;
    const list = abridged(places.length, (j) => placeText(wanted, places[j], asked));
    return inShares ? `${text} at ${list} of the interval` : `${text} at ${equations.variable.text} = ${list}`;
  });
  return parts.join('; then ');
}

const unknownsOf = ({ equations }: SystemAsked): string[] =>
  offsetsOf(equations).map((entry) => equations.entries[entry].text);

export function questionWords(asked: SystemAsked): string {
  const { ask, k, job, equations, lists } = asked;
  const iterate = `${uses(job.settings.method, 'slope') ? 'trajectory' : 'curve'} ${k + 1}`;
  if (ask === 'solution') {
    const unknowns = unknownsOf(asked).map((text) => `${text}(${equations.variable.text})`);
    return `Find the solution ${listed(unknowns)} as ${unknowns.length > 1 ? 'formulas' : 'a formula'}.`;
  }
  if (ask !== 'slope')
    return `Find ${ask === 'next' ? iterate : 'the method’s limit'}: ${orderWords(asked) || 'its values'}.`;
  const starts = lists[0].parts.map(({ entry }) => startName(entry, asked));
  return `With which ${listed(starts) || 'free values'} does ${iterate} set out?${starts.length > 1 ? ' Give them in that order.' : ''}`;
}

/** What the field for the formulas shows while it is empty. */
export function formulaWords(asked: SystemAsked): string {
  const unknowns = unknownsOf(asked);
  return unknowns.length > 1
    ? unknowns.map((text) => `${text} = …`).join('; ')
    : `a formula in ${asked.equations.variable.text}`;
}

/** All else that the answer depends on. */
export function methodWords({ ask, job: { system, settings }, lists: [wanted] }: SystemAsked): string {
  if (ask === 'solution') return FORM_WORDS.exactly;
  const { method, N } = settings;
  const h = (system.b - system.a) / (N - 1);
  const details = [
    `${methodTitle(settings)}, on ${N} points${system.ends ? '' : ` (h = ${short(h, 6)})`}`,
    ...ownWords(settings),
    uses(method, 'integrator') && optionTitles[settings.integrator],
    adapts(settings) && `tolerance ${short(settings.rtol)}`,
    uses(method, 'difference') && 'the box scheme',
  ];
  const isBetween = (x: number): boolean => Math.abs(Math.sin((Math.PI * (x - system.a)) / h)) > 1e-6;
  const between = wanted.by === 'x' && (system.ends || wanted.parts[0].places.some(isBetween));
  return `${details.filter(Boolean).join('; ')}. ${between ? 'Between points, interpolate linearly. ' : ''}Give 4 significant digits.`;
}

/** What the student takes a step from, of the iterates so far. */
export function givenWords(asked: SystemAsked, iterates: SystemIterate[], free: number[]): string {
  const { ask, k, job, equations } = asked;
  const iterate = iterates.at(k);
  if (!iterate || ask === 'limit' || ask === 'solution' || (free.length === 0 && 'free' in iterate)) return '';
  if (uses(job.settings.method, 'slope2')) {
    const { start, slope2 } = job.settings;
    const starts = k > 0 ? iterates.flatMap((one) => ('free' in one ? one.free : [])) : [start[0], slope2];
    return `${k > 1 ? `Trajectories 0 to ${k}` : 'The first two trajectories'} have ${startName(free[0], asked)} = ${givenText(starts)}.`;
  }
  if ('free' in iterate)
    return `Trajectory ${k} has ${listed(free.map((entry, i) => `${startName(entry, asked)} = ${givenText([iterate.free[i]])}`))}.`;
  if (iterate.values.length * job.settings.N > MOST_GIVEN) {
    const { general, scene } = asked.reading;
    const isGuess = k === 0 && iterate.constants.length === 0 && general?.guess?.every(Boolean);
    return isGuess ? `Curve 0 is ${scene.guess}, with its exact derivatives.` : `Curve ${k} is on the figure.`;
  }
  const lists = [
    ...iterate.values.map((values) => `(${givenText(values)})`),
    ...iterate.constants.map((value) => givenText([value])),
  ];
  return `Curve ${k} has ${listed(lists.map((list, entry) => `${equations.entries[entry].text} = ${list}`))}.`;
}

export function markWords(mark: Mark, wanted: Wanted, asked: SystemAsked): string | undefined {
  if (mark.kind === 'right') return undefined;
  const { off, slip } = mark;
  const names = off.length <= MOST_NAMED ? `, ${listed(off.map((i) => nameAt(wanted, i, asked)))},` : '';
  const which =
    countOf(wanted) === 1
      ? 'The number is off.'
      : off.length === 1
        ? `Entry ${entryWords(off)}${names} is off.`
        : `Entries ${entryWords(off)}${names} are off.`;
  return `${which} ${slipWords(slip, asked.job.settings.N)}`;
}

export function formWords(mark: SystemFormMark, asked: SystemAsked): string | undefined {
  if (mark.kind === 'right') return undefined;
  const { equations, conditions } = asked;
  const names = listed(mark.off.map((i) => unknownsOf(asked)[i]));
  const several = equations.orders.length > 1;
  if (mark.kind === 'sign') return several ? `Check the sign of ${names}.` : 'Check the sign.';
  const which = several
    ? `The ${mark.off.length > 1 ? `formulas for ${names} are` : `formula for ${names} is`} off. `
    : '';
  if (mark.kind === 'close') return which + FORM_WORDS.close;
  const subject = mark.off.length > 1 ? `That for ${unknownsOf(asked)[mark.worst]}` : 'It';
  const place = `${equations.variable.text} = ${placeWithin(mark.x, ...mark.interval)}`;
  if (mark.kind === 'undefined') return `${which}${subject} has no finite value near ${place}.`;
  const cause =
    mark.misses.length > 0
      ? ` Your answer misses ${listed(mark.misses.map((i) => conditions[i].text))}.`
      : mark.meetsAll
        ? ` Your answer meets the conditions, so put it into the equation${several ? 's' : ''}.`
        : '';
  return `${which}${subject} is furthest off near ${place}.${cause}${mark.othersPossible ? FORM_WORDS.doubt : ''}`;
}
