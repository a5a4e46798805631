import type { JSX } from 'react';
import { uses } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import type { Result } from '../../../solve/result';
import { fingerprint } from '../../../scene/job';
import { choose } from '../../../store/editing';
import { useLive } from '../../../store/state';
import { phasesOf } from '../../../store/timeline';

type Run = Result | SystemResult;

/** All that the miss depends on. */
export const missId = ({ reading, job: { settings } }: Run): string =>
  fingerprint([
    reading.problemId,
    reading.general?.source?.points,
    settings.N,
    settings.integrator,
    settings.rtol,
    settings.direction,
  ]);

export interface Steps<R extends Run = Run> {
  result: R;
  k: number;
  /** Whether the step from iterate k is under way. */
  stepping: boolean;
}

/** The steps to draw. They follow the pointer, in the `live` run, for as long as the miss that was `drawn` is theirs. */
export function useSteps<R extends Run>(live: R, drawn: R): Steps<R> {
  const player = useLive((state) => state.player);
  const result = missId(live) === missId(drawn) ? live : drawn;
  const last = Math.max(0, result.history.iterates.length - 1);
  const k = player.preview ? last : Math.min(player.k, last);
  return { result, k, stepping: phasesOf(result, k)[player.phase] === 'turn' };
}

interface Props {
  result: Run;
  picture: 'curve' | 'map';
  /** The mesh on which it was computed. */
  N: number;
}

/** How the picture differs from the run. */
export function SmallPrint({ result: { job }, picture, N }: Props): JSX.Element {
  return (
    <>
      {N < job.settings.N && (
        <p className="note">
          The {picture} is computed on {N} points.
        </p>
      )}
      {!uses(job.settings.method, 'slope') && (
        <div className="actions note">
          This method takes no steps on this {picture}.
          <button onClick={() => choose({ method: 'shooting' })}>See shooting’s steps</button>
        </div>
      )}
    </>
  );
}
