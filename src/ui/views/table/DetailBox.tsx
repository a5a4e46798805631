import type { JSX } from 'react';
import { Check } from '../../common/Check';
import { useProgress } from '../../outcome/progress';
import { useDetail } from './detail';

const LABELS = { allDigits: 'All digits', splitError: 'Split the error' };

export function DetailBox({ name }: { name: keyof typeof LABELS }): JSX.Element {
  const checked = useDetail((detail) => detail[name]);
  return (
    <Check small checked={checked} onChange={(on) => useDetail.setState({ [name]: on })}>
      {LABELS[name]}
    </Check>
  );
}

export const DetailBoxes = ({ splittable }: { splittable: boolean }): JSX.Element => (
  <div className="table-details">
    {splittable && <DetailBox name="splitError" />}
    <DetailBox name="allDigits" />
  </div>
);

interface Shown extends Record<'atEnd' | 'splittable' | 'split', boolean> {
  rows: number;
}

/** How much of a run of `count` iterates the player has reached. */
export function useRowsShown(count: number, k: number, meshError: number | undefined): Shown {
  const atEnd = useProgress() === 'end';
  // The parts of the error are measured from where the run ends, so they wait until the player is there.
  const splittable = atEnd && meshError !== undefined;
  const split = useDetail(({ splitError }) => splitError) && splittable;
  return { rows: atEnd ? count : Math.min(count, k + 1), atEnd, splittable, split };
}
