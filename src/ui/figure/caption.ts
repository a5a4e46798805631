import type { Phase } from '../../scene/methods';
import { phasesOf } from '../../store/player';
import type { Position, Result } from '../../store/state';
import { short } from '../common/format';

/** What shooting varies at a. */
export const freeName = ({ job }: Result): string => (job.problem.left.beta === 0 ? 'slope' : 'starting value');

/** The current phase in a sentence, shown under the figure and read out by screen readers. */
export function captionOf(result: Result, { k, phase }: Position, asking = false): string {
  const { iterates } = result.history;
  const [iterate, next] = [iterates.at(k), iterates.at(k + 1)];
  if (!iterate) return asking ? '' : 'The method could not start.';
  if (asking && iterate.slope === undefined) return 'Curve 0 is the guess.';
  const free = freeName(result);
  const [slope, miss, nextSlope] = [iterate.slope, iterate.miss, next?.slope].map((value) => short(value ?? NaN, 4));
  const curve = k === 0 ? 'Curve 0 is the guess' : `Curve ${k}`;
  const sentences: Record<Phase, string> = {
    correction: !next
      ? `${curve}${k === 0 ? ', and' : ' is'} the last iterate.`
      : iterate.superposition
        ? `${curve}: the linear problem about it has the initial value solutions w and z.`
        : `${curve}: the correction, at most ${short(next.step ?? NaN)}, solves the linear problem about it.`,
    move: iterate.superposition
      ? `The sum w + c z meets both conditions. It is curve ${k + 1}.`
      : `Adding the correction gives curve ${k + 1}.`,
    draw: `Trajectory ${k} sets out with ${free} ${slope}${Number.isNaN(iterate.miss) ? ', and does not reach the other end' : ''}.`,
    miss: `Trajectory ${k} misses the right condition by ${miss}.`,
    project: `Trajectory ${k} misses by ${miss}. It bends into its projection, which meets both ends.`,
    turn: iterate.projection
      ? `The projection’s ${free}, ${nextSlope}, becomes the new ${free}.`
      : `The ${free} changes from ${slope} to ${nextSlope}.`,
  };
  return sentences[phasesOf(result, k)[phase]];
}
