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
  const curve = k === 0 ? 'Curve 0 is the guess. ' : '';
  const met = !next && result.history.ending.outcome === 'converged';
  const hit = `Trajectory ${k} hits the target: its miss, ${short(iterate.miss ?? NaN, 2)}, is within the tolerance.`;
  const sentences: Record<Phase, string> = {
    correction: !next
      ? `Curve ${k} is the last iterate${met ? ': it moved by no more than the tolerance' : ''}.`
      : iterate.superposition
        ? `${curve}The linear problem about curve ${k} has the initial value solutions w and z.`
        : `${curve}The linear problem about curve ${k} gives a correction of up to ${short(next.step ?? NaN)}.`,
    move: iterate.superposition
      ? `The sum w + c z meets both conditions. It is curve ${k + 1}.`
      : `Adding the correction gives curve ${k + 1}.`,
    draw: `Trajectory ${k} sets out with ${free} ${slope}${Number.isNaN(iterate.miss) ? ', and does not reach the other end' : ''}.`,
    miss: met ? hit : `Trajectory ${k} misses the right condition by ${miss}.`,
    project: met ? hit : `Trajectory ${k} misses by ${miss}. It bends into its projection, which meets both ends.`,
    turn: iterate.projection
      ? `The projection’s ${free}, ${nextSlope}, becomes the new ${free}.`
      : `The ${free} changes from ${slope} to ${nextSlope}.`,
  };
  return sentences[phasesOf(result, k)[phase]];
}
