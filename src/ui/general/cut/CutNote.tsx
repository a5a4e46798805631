import type { JSX } from 'react';
import type { SystemResult } from '../../../solve/general/result';
import { Explained } from '../../glossary/Explained';
import { cutPlace } from './words';

interface Props {
  result: SystemResult;
  /** A sentence without its end, which is “the cut problem, which ends at x = 10.” */
  children: string;
  /** What follows that sentence. */
  sequel?: string;
}

/** Says that a view is of the cut problem. Nothing if no end is infinite. */
export function CutNote({ result, children, sequel = '' }: Props): JSX.Element | null {
  if (!result.job.system.infinite) return null;
  return (
    <p className="note">
      <Explained>{`${children} the cut problem, which ends at ${cutPlace(result)}. ${sequel}`.trim()}</Explained>
    </p>
  );
}
