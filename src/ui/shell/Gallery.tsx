import { useMemo, type JSX } from 'react';
import { examples } from '../../examples/examples';
import type { Ran } from '../../solve/running';
import type { Solution } from '../../reference/types';
import { readScene, type Reading } from '../../scene/read';
import { bring } from '../../store/opening';
import { useAnalysis } from '../../store/useAnalysis';
import { Dialog } from '../common/Dialog';
import { frameOf } from '../figure/frame';
import { pictureOf } from '../figure/picture';
import { Layer } from '../plot/Layer';
import { atRest } from '../plot/marks';
import { scaleOf } from '../plot/scale';

const SIZE = { width: 190, height: 96, zoom: 0.65 };

function Thumbnail({
  reading,
  ran,
  solutions,
}: {
  reading: Reading;
  ran: Ran;
  solutions: Solution[];
}): JSX.Element | null {
  const { job } = reading;
  const layer = useMemo(() => {
    if (!job) return null;
    const result = { reading, job, ...ran };
    const scale = scaleOf(frameOf(result, solutions[0], solutions), SIZE, { l: 0, r: 0, t: 0, b: 0 });
    const position = { k: Math.max(0, Math.min(2, ran.history.iterates.length - 1)), phase: 0 };
    const marks = atRest(pictureOf({ result, solutions, position, preview: false }, scale));
    return <Layer marks={marks.filter((mark) => mark.kind !== 'label' && mark.name !== 'slope')} scale={scale} />;
  }, [reading, job, ran, solutions]);
  return layer;
}

export default function Gallery({ onClose }: { onClose: () => void }): JSX.Element {
  const readings = useMemo(() => examples.map(({ scene }) => readScene(scene)), []);
  const { output } = useAnalysis(
    'thumbnails',
    'gallery',
    readings.flatMap(({ job }) => job ?? []),
    undefined,
  );
  return (
    <Dialog title="Examples" onClose={onClose} className="wide">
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
                {output?.[i] && <Thumbnail reading={readings[i]} {...output[i]} />}
              </span>
              <b>{title}</b>
              <span>{watch}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
