import { useCallback, type JSX } from 'react';
import type { MeshSeries } from '../../../analysis/meshStudy';
import { optionTitles } from '../../../scene/methods';
import type { Tone } from '../../common/theme';
import { dots, label, line, type Mark } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive, type Scale } from '../../plot/scale';

interface Props {
  series: MeshSeries[];
  chosen: MeshSeries;
  tone: Tone;
  /** The label of a scheme that is no choice of a key. */
  title?: string;
  /** The run's own spacing, and the errors of its first iterate and of the one on show, which is called `name`. */
  h: number;
  first?: number;
  error?: number;
  name: string;
  errorName?: string;
}

/** The error of each scheme's limit against h, with the iterate on show. */
export function MeshPlot({
  series,
  chosen,
  tone,
  title = '',
  h,
  first = NaN,
  error,
  name,
  errorName = 'error',
}: Props): JSX.Element {
  const draw = useCallback(
    (scale: Scale) => {
      const named: number[] = [];
      const ordered = series.toSorted(
        (one, other) => Number(other.scheme === chosen.scheme) - Number(one.scheme === chosen.scheme),
      );
      const lines = ordered.flatMap(({ scheme, h, errors }, rank): Mark[] => {
        const i = errors.findLastIndex((value, i) => value > 0 && i < errors.length - 3);
        const wanted = scale.y.toPixel(errors[i]) - 12 * scale.zoom;
        const y = named.some((other) => Math.abs(other - wanted) < 17 * scale.zoom) ? wanted + 40 * scale.zoom : wanted;
        named.push(y);
        const style = { tone: rank === 0 ? tone : 'muted' } as const;
        return [
          line(h, positive(errors), {
            ...style,
            name: scheme,
            width: rank === 0 ? 2.5 : 1,
            dash: rank === 2 ? 'dot' : undefined,
          }),
          ...(rank === 0 ? [dots(h, positive(errors), { tone, size: 7 })] : []),
          ...(i < 0
            ? []
            : [
                label(h[h.length - 1], scale.y.clamp(scale.y.fromPixel(y)), {
                  ...style,
                  text: optionTitles[scheme] ?? title,
                  anchor: 'start',
                  size: 13,
                }),
              ]),
        ];
      });
      const here =
        error && scale.x.holds(h) && scale.y.holds(error)
          ? [
              dots([h], [error], { name: 'this iterate', tone: 'ink', size: 12, hollow: true }),
              label(scale.x.shift(h, 11), error, { text: name, tone: 'ink', anchor: 'start', size: 13 }),
            ]
          : [];
      return { still: [...lines, ...here] };
    },
    [series, chosen, tone, title, h, error, name],
  );
  const frame = {
    x: {
      range: [Math.min(h, ...chosen.h) / 1.4, Math.max(h, ...chosen.h) * 1.4] as [number, number],
      title: 'h',
      log: true,
    },
    y: {
      range: decades([first, ...series.flatMap(({ errors }) => errors)]),
      title: `${errorName} of the limit`,
      log: true,
    },
  };
  return <Plot frame={frame} draw={draw} description="The error against the mesh spacing, on logarithmic scales" />;
}
