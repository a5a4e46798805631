import type { SystemShot } from '../../../methods/general/types';
import { shareOf } from '../../../methods/iterates';
import { missedConditions } from '../../../numerics/general/system';
import { indexOfLargest, maxAbs, maxDistance } from '../../../numerics/vectors';
import { counted, listed, short } from '../../common/format';
import { partName, shareOfWords } from '../../presenters/share';
import { beside, withinTolerance } from '../../presenters/words';
import { cutPlace } from '../cut/words';
import { letterOf, scaleConditionOf } from '../modes/words';
import { signText } from '../step/signs';
import type { Shot } from '../step/types';
import { freeValuesOf } from './starts';
import type { Moment } from './subject';

/** In letters: what two lines hold on a phone. */
export const ROOM = 104;

/** The first wording that has room, or else the last. */
const fitting = (...wordings: string[]): string =>
  wordings.find(({ length }) => length <= ROOM) ?? wordings[wordings.length - 1];

/** It stays on one line. */
const equal = (name: string, value: string): string => `${name}\u00a0=\u00a0${value}`;

function drawCaption({ result, k }: Moment, { free, misses, values }: SystemShot): string {
  const before = result.history.iterates[Math.max(0, k - 1)] as SystemShot;
  const starts = freeValuesOf(result).map(({ name, index }) => equal(name, beside(free[index], before.free[index])));
  const arrives = values.every((curve) => Number.isFinite(curve[curve.length - 1]));
  const fault = arrives ? ', and a condition has no value on it' : ', and breaks down before the other end';
  const ending = misses.every(Number.isFinite) ? '.' : `${fault}.`;
  if (starts.length === 0) return `Trajectory ${k} sets out with the values that the conditions give${ending}`;
  const opening = `Trajectory ${k} sets out with`;
  const scaled = result.job.system.modes
    ? [`Trajectory ${k} tries ${listed(starts)}, with ${scaleConditionOf(result)} added to set its size${ending}`]
    : [];
  return fitting(
    ...scaled,
    `${opening} ${listed(starts)}${ending}`,
    `${opening} ${counted(starts.length, 'free value')}${ending}`,
  );
}

/** The caption of the misses, with the `sequel` that tells what is done about them. */
function missCaption({ result, k, next }: Moment, { misses, constants }: SystemShot, sequel = ''): string {
  if (misses.length === 0) return `Every condition is at the start, so trajectory ${k} has nothing to miss.`;
  const { modes, infinite } = result.job.system;
  const [before] = result.history.iterates[Math.max(0, k - 1)].constants;
  const setting = modes
    ? equal(letterOf(result), beside(constants[0], before))
    : infinite && `the cut at ${cutPlace(result)}`;
  const opening = setting ? `With ${setting}, trajectory ${k} misses` : `Trajectory ${k} misses`;
  const upTo = misses.length > 1 ? 'up to ' : '';
  if (!next && result.history.ending.outcome === 'converged' && k === result.history.iterates.length - 1)
    return `${opening} by ${upTo}${short(maxAbs(misses), 2)}, ${withinTolerance(result)}.`;
  const each = missedConditions(result.job.system).map(
    (condition, i) => `${result.general.conditions[condition].text} by ${short(misses[i], 4)}`,
  );
  return fitting(
    `${opening} ${listed(each)}.${sequel}`,
    `${opening} ${each[indexOfLargest(misses)]}, the largest of ${misses.length} misses.${sequel}`,
    `Trajectory ${k} misses by ${upTo}${short(upTo ? maxAbs(misses) : misses[0], 4)}.${sequel}`,
  );
}

function turnCaption({ result, iterate, next }: Moment, { free }: SystemShot): string {
  const to = (next as SystemShot).free;
  const each = freeValuesOf(result).map(({ name, index: i }) =>
    to[i] === free[i]
      ? `${name} stays at ${beside(free[i], to[i])}`
      : `${name} changes from ${beside(free[i], to[i])} to ${beside(to[i], free[i])}`,
  );
  const changes = to.map((value, i) => value - free[i]);
  const opening =
    iterate.kind === 'projected' && shareOf(iterate) === 1
      ? 'The projection hands on its start: '
      : 'For the next shot, ';
  const most = `Of the ${each.length} free values, ${each[indexOfLargest(changes)]}`;
  return fitting(
    `${opening}${listed(each)}.`,
    `${listed(each)}.`,
    ...(each.length > 1 && maxAbs(changes) > 0 ? [`${most}. None changes more.`] : []),
  );
}

const isWhole = ({ values, constants }: Moment['iterate']): boolean =>
  [...values, constants].every((column) => Number.isFinite(maxAbs(column)));

const stepTo = (iterate: Moment['iterate']): number => (iterate.kind === 'curve' ? (iterate.step ?? NaN) : NaN);

/** The largest correction with the entry that has it, which need not be one that is drawn. */
function largestCorrection(result: Moment['result'], from: Moment['iterate'], to: Moment['iterate']): string {
  const changes = [
    ...to.values.map((curve, j) => maxDistance(curve, from.values[j])),
    ...to.constants.map((value, j) => value - from.constants[j]),
  ];
  return `up to ${short(stepTo(to))} in ${result.general.equations.entries[Math.max(0, indexOfLargest(changes))].text}`;
}

function correctionCaption({ result, k, iterate, next }: Moment): string {
  const guess = k === 0 ? 'Curve 0 is the guess. ' : '';
  const problem = `${guess}The linear problem about curve ${k}`;
  if (next)
    return isWhole(next)
      ? `${problem} gives a correction of ${largestCorrection(result, iterate, next)}.`
      : `${problem} overflows.`;
  if (!isWhole(iterate)) return `${guess}The run ends at curve ${k}, which lacks a finite value at some points.`;
  if (result.history.ending.outcome !== 'converged') return `${guess}The run ends at curve ${k}, without converging.`;
  return `The run ends at curve ${k}. The step to it was ${short(stepTo(iterate), 2)}, ${withinTolerance(result)}.`;
}

function moveCaption({ result, k, iterate, next }: Moment): string {
  const y = signText(result, 'y');
  if (!next || !isWhole(next)) return `Curve ${k} cannot move to ${k} + ${partName(iterate, y)}, which overflows.`;
  const moves = `Curve ${k} moves by ${shareOfWords(iterate)}its correction ${y}, ${shareOf(iterate) < 1 ? 'which is' : 'of'} ${largestCorrection(result, iterate, next)}`;
  const constants = freeValuesOf(result)
    .filter(({ constant }) => constant)
    .map(({ name }, i) => equal(name, beside(next.constants[i], iterate.constants[i])));
  return fitting(...(constants.length > 0 ? [`${moves}. That gives ${listed(constants)}.`] : []), `${moves}.`);
}

export function curveCaption(moment: Moment, asking?: boolean): string {
  const { result, k, phase, next } = moment;
  if (!next && (asking || result.reading.withheld)) return k === 0 ? 'Curve 0 is the guess.' : `This is curve ${k}.`;
  return phase === 'move' ? moveCaption(moment) : correctionCaption(moment);
}

export function shotCaption(moment: Moment<Shot>): string {
  const { phase, iterate, next } = moment;
  if (phase === 'draw') return drawCaption(moment, iterate);
  if (phase === 'turn' && next) return turnCaption(moment, iterate);
  return missCaption(moment, iterate, phase === 'project' ? ' A correction bends it into its projection.' : '');
}
