import type { RootRun } from '../../../analysis/roots';
import type { Position } from '../../../store/state';
import type { Tone } from '../../common/theme';
import { nameCurves } from '../../figure/labels';
import { dots, line, type Frame, type Mark, type Picture } from '../../plot/marks';
import { extent, padded, type Scale } from '../../plot/scale';
import { stepPicture, zeroLine } from '../stepMarks';

interface RootStep extends Position {
  run: RootRun;
  m: number;
  tone: Tone;
}

export function graphFrame({ x, F, iterates }: RootRun): Frame {
  const bound = 2.5 * Math.max(...iterates.slice(0, 3).map(({ miss }) => Math.abs(miss) || 0)) || Infinity;
  const [low, high] = extent(
    [0],
    F.filter((value) => Math.abs(value) <= bound),
  );
  return {
    x: { range: extent(x), title: 'x' },
    y: { range: padded(extent([low, high, -0.12 * high, -0.12 * low])), title: 'F(x)' },
  };
}

export const cobwebFrame = ({ x }: RootRun): Frame => ({
  x: { range: extent(x), title: 'x' },
  y: { range: extent(x), title: 'φ(x) = x − F(x)/m' },
});

export function graphPicture({ run, k, phase, tone }: RootStep, scale: Scale): Picture {
  const { still, moving } = stepPicture(run.iterates, k, phase === 1, tone, scale);
  return { still: [zeroLine(scale), line(run.x, run.F, { name: 'F', tone: 'ink', width: 2.5 }), ...still], moving };
}

/** From the diagonal up to φ, then along a line of slope ρ back to the diagonal. Picard's ρ = 0 gives the usual cobweb. */
export function cobwebPicture({ run: { x, F, iterates }, m, k, phase, tone }: RootStep, scale: Scale): Picture {
  const phi = x.map((at, i) => at - F[i] / m);
  const height = (j: number): number => iterates[j].slope - iterates[j].miss / m;
  const across = (j: number, t: number, width: number): Mark => {
    const [from, to] = [iterates[j].slope, iterates[j + 1].slope];
    return line([from, from + t * (to - from)], [height(j), height(j) + t * (to - height(j))], {
      name: `step ${j}`,
      tone,
      width,
    });
  };
  const shown = [...iterates.keys()].filter((j) => j <= k && (j < 3 || j > k - 20));
  return {
    still: [
      line(x, x, { name: 'diagonal', tone: 'muted', width: 1.25, dash: 'dash' }),
      line(x, phi, { name: 'φ', tone: 'ink', width: 2.5 }),
      ...shown.flatMap((j) => [
        line([iterates[j].slope, iterates[j].slope], [iterates[j].slope, height(j)], { tone, width: 1.5, dash: 'dot' }),
        ...(j < k ? [across(j, 1, 1.5)] : []),
      ]),
      dots([iterates[k].slope], [height(k)], { name: 'this step', tone, size: 11 }),
      ...nameCurves(
        [
          { x, y: phi.map((value) => (scale.y.holds(value) ? value : NaN)), text: 'φ', tone: 'ink', strong: true },
          { x, y: x, text: 'y = x', tone: 'muted' },
        ],
        [],
        scale,
      ),
    ],
    moving: phase === 1 && iterates[k + 1] ? (t) => [across(k, t, 2.5)] : undefined,
  };
}
