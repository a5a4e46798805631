import { useCallback, type JSX } from 'react';
import type { Ruled } from '../../../analysis/ruleLines';
import { written } from '../../../scene/keys';
import { edit } from '../../../store/editing';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { Plot } from '../../plot/Plot';
import { padded, type Scale } from '../../plot/scale';
import { Slider } from '../Slider';
import { Equations } from './Equations';
import { pictureOf } from './picture';
import type { Called } from './words';
import './linearization.css';

const MOST_NOTCHES = 100;

interface PointProps {
  letter: string;
  x: Float64Array;
  i: number;
  /** Where point i is on the iterate shown, if an unknown end has moved it. */
  shown?: number;
}

export function PointSlider({ letter, x, i, shown = x[i] }: PointProps): JSX.Element {
  const steps = x.length - 1;
  const notches = Math.min(steps, MOST_NOTCHES);
  return (
    <Slider
      label="Point to look at"
      letter={letter}
      text={short(shown, 5)}
      min={1}
      max={notches - 1}
      value={Math.round((i * notches) / steps)}
      onChange={(notch) => edit({ point: written(x[Math.round((notch * steps) / notches)], 12) }, 'stay')}
    />
  );
}

interface Props extends Called {
  found: Ruled;
  k: number;
  /** As TeX, one for each line that has one. */
  equations: (string | undefined)[];
  note: string;
}

export function Drawn({ found, f, name, k, equations, note }: Props): JSX.Element | null {
  const draw = useCallback((scale: Scale) => pictureOf(found, k, f, scale), [found, k, f]);
  if (!found.height.every(Number.isFinite)) return null;
  const frame = { x: { range: found.across, title: name }, y: { range: padded(found.height, 0.15), title: f } };
  return (
    <>
      <Plot
        frame={frame}
        draw={draw}
        description={`${f} against ${name}, with each rule’s line through iterate ${k}`}
      />
      <Equations found={found} equations={equations} />
      <p className="note">
        <Explained>{note}</Explained>
      </p>
    </>
  );
}
