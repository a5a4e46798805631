import { useMemo, type JSX } from 'react';
import type { Gap } from '../../../analysis/gap';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { Plot } from '../../plot/Plot';
import { Inapplicable } from '../Inapplicable';
import { Slider } from '../Slider';
import { quotientPicture, shotsPicture, type Ends, type Look } from './pictures';
import './sensitivity.css';

/** Three to a power of ten. */
export const NOTCHES = 9;

export const Sentence = ({ className, children }: { className: string; children: string }): JSX.Element => (
  <p className={className}>
    <Explained>{children}</Explained>
  </p>
);

export const NoShots = (): JSX.Element => (
  <Inapplicable
    why="This view shows how a shot moves when its start is changed. This method corrects a whole curve instead."
    offer={{ label: 'See it for shooting', patch: { method: 'shooting' } }}
  />
);

interface SliderProps {
  s: string;
  ds: number;
  notch: number;
  onChange: (notch: number) => void;
}

export const GapSlider = ({ s, ds, notch, onChange }: SliderProps): JSX.Element => (
  <Slider
    label="Difference between the two shots"
    letter={`Δ${s}`}
    text={short(ds)}
    min={0}
    max={NOTCHES}
    value={NOTCHES - notch}
    onChange={(value) => onChange(NOTCHES - value)}
  />
);

interface Props {
  gap: Gap<unknown>;
  look: Look;
  ends: Ends;
  k: number;
}

export function TwoShots({ gap, look, ends, k }: Props): JSX.Element {
  const upper = useMemo(() => shotsPicture(gap, look, k), [gap, look, k]);
  const lower = useMemo(() => quotientPicture(gap, look, ends), [gap, look, ends]);
  return (
    <div className="stacked">
      <Plot {...upper} />
      <Plot {...lower} />
    </div>
  );
}
