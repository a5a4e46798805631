import { lazy, Suspense, useMemo, useState, type JSX } from 'react';
import { examples } from '../../examples/examples';
import { systemExamples } from '../../examples/systems';
import { readScene } from '../../scene/read';
import { useAnalysis } from '../../store/useAnalysis';
import { Dialog } from '../common/Dialog';
import { frameOf } from '../figure/frame';
import { pictureOf } from '../figure/picture';
import { Cards, positionAmong, thumbnailOf } from './Cards';

const SystemThumbnails = lazy(() => import('../general/Thumbnails'));

export default function Gallery({ onClose }: { onClose: () => void }): JSX.Element {
  const readings = useMemo(() => examples.map(({ scene }) => readScene(scene)), []);
  const jobs = useMemo(() => readings.flatMap(({ job }) => job ?? []), [readings]);
  const { output } = useAnalysis('thumbnails', 'gallery', jobs, undefined);
  const thumbnails = useMemo(
    () =>
      output?.map(({ ran, solutions }, i) => {
        const result = { reading: readings[i], job: jobs[i], ...ran };
        const subject = { result, solutions, position: positionAmong(ran.history.iterates), preview: false };
        return thumbnailOf({
          frame: frameOf(result, solutions[0], solutions),
          draw: (scale) => pictureOf(subject, scale),
        });
      }),
    [output, readings, jobs],
  );
  const [ofSystems, setOfSystems] = useState<JSX.Element[]>();
  return (
    <Dialog title="Examples" onClose={onClose} className="wide">
      <Cards examples={examples} thumbnails={thumbnails} onClose={onClose} />
      <h3>Beams, boundary layers and systems</h3>
      <Cards examples={systemExamples} thumbnails={ofSystems} onClose={onClose} />
      <Suspense>{thumbnails && <SystemThumbnails onDrawn={setOfSystems} />}</Suspense>
    </Dialog>
  );
}
