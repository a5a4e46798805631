import { useCallback, type JSX } from 'react';
import type { Amplification } from '../../findings/amplification';
import type { SystemResult } from '../../solve/general/result';
import type { Result } from '../../solve/result';
import { factorText } from '../common/format';
import type { Tone } from '../common/theme';
import { label, line, type Mark } from '../plot/marks';
import { Plot } from '../plot/Plot';
import { padded, type Scale } from '../plot/scale';
import { toneOf } from '../presenters/table';
import { Sentence } from '../views/sensitivity/parts';
import { amplificationWords } from './words';

function Bars({ found: { segments, whole }, tone }: { found: Amplification; tone: Tone }): JSX.Element {
  const draw = useCallback(
    (scale: Scale) => {
      const width = Math.min(8, (0.6 * scale.inner) / segments.length);
      const bars = segments.map((decades, j): Mark =>
        line([j + 1, j + 1], [0, decades], { name: `segment ${j + 1}`, tone, width }),
      );
      const text = `single shooting: ×${factorText(whole, 2)}`;
      return {
        still: [
          ...bars,
          line(scale.frame.x.range, [whole, whole], { name: 'single shooting', tone: 'miss', width: 2, dash: 'dash' }),
          label(scale.x.shift(scale.frame.x.range[0], 8), scale.y.shift(whole, -12), {
            text,
            tone: 'miss',
            anchor: 'start',
          }),
        ],
      };
    },
    [segments, whole, tone],
  );
  const range = padded([Math.min(0, whole, ...segments), 1.15 * Math.max(1, whole, ...segments)], 0.05);
  const frame = {
    x: { range: [0.4, segments.length + 0.6] as [number, number], title: 'segment', whole: true },
    y: { range, title: 'powers of ten' },
  };
  return (
    <Plot frame={frame} draw={draw} description="The amplification of each segment, beside that of single shooting" />
  );
}

/** What the Sensitivity view is for segments. */
export function AmplificationView({ result, k }: { result: Result | SystemResult; k: number }): JSX.Element {
  const found = result.finding.amplifications?.findLast((one) => one.k <= k);
  if (!found)
    return (
      <Sentence className="lead">{`A segment of curve ${k}, or its matrix Z, breaks down, so there is no amplification to show.`}</Sentence>
    );
  return (
    <>
      <Sentence className="lead">{`Along curve ${found.k}: ${amplificationWords(found).replace(/^./, (letter) => letter.toLowerCase())}`}</Sentence>
      <Bars found={found} tone={toneOf(result.job.settings)} />
    </>
  );
}
