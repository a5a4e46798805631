import type { JSX, ReactNode } from 'react';
import type { Example } from '../../examples/examples';
import { bring } from '../../store/opening';
import { Layer } from '../plot/Layer';
import { atRest } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { scaleOf } from '../plot/scale';

const SIZE = { width: 190, height: 96, zoom: 0.65 };

/** A thumbnail shows the run at this iterate, or at its last. */
export const positionAmong = ({ length }: unknown[]): { k: number; phase: number } => ({
  k: Math.max(0, Math.min(2, length - 1)),
  phase: 0,
});

/** A plot without its axes and words. */
export function thumbnailOf({ frame, draw }: Drawing): JSX.Element {
  const scale = scaleOf(frame, SIZE, { l: 0, r: 0, t: 0, b: 0 });
  const marks = atRest(draw(scale)).filter((mark) => mark.kind !== 'label' && mark.name !== 'slope');
  return <Layer marks={marks} scale={scale} />;
}

interface Props {
  examples: Example[];
  thumbnails?: ReactNode[];
  onClose: () => void;
}

export const Cards = ({ examples, thumbnails, onClose }: Props): JSX.Element => (
  <ul className="cards">
    {examples.map(({ title, watch, scene }, i) => (
      <li key={title}>
        <button
          onClick={() => {
            bring(scene);
            onClose();
          }}
        >
          <span className="thumbnail" style={{ width: SIZE.width, height: SIZE.height }}>
            {thumbnails?.[i]}
          </span>
          <b>{title}</b>
          <span>{watch}</span>
        </button>
      </li>
    ))}
  </ul>
);
