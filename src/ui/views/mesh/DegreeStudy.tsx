import { useCallback, type JSX } from 'react';
import type { DegreeSeries } from '../../../analysis/degrees';
import { fingerprint } from '../../../scene/job';
import { optionTitles, pointsWords } from '../../../scene/methods';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { magnitude } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { dots, label, line, type Mark } from '../../plot/marks';
import { placeLabels } from '../../plot/placeLabels';
import { Plot } from '../../plot/Plot';
import { decades, positive, type Scale } from '../../plot/scale';
import { toneOf } from '../../presenters/table';
import { Working } from '../Working';
import type { Studied } from './schemes';

function degreeWords({ points, degrees, best, worst, lostFrom }: DegreeSeries): string {
  const opening = `With ${pointsWords[points]}`;
  if (!best) return `${opening}, no degree tried up to ${degrees.at(-1)} leads from the solution to a limit.`;
  const least = best.isNoise
    ? `the error is down to noise, ${magnitude(best.error)}, at degree ${best.degree}`
    : `the least error found is ${magnitude(best.error)}, at degree ${best.degree}`;
  return [
    `${opening}, ${least}.`,
    worst && `It is up to ${magnitude(worst.error)} at degree ${worst.degree}.`,
    lostFrom && `From degree ${lostFrom} on, the method does not settle, even from the solution.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The axis goes at least this far, where round-off shows at uniform points. */
const LEAST_REACH = 48;

interface Props {
  series: DegreeSeries[];
  result: Result;
  k: number;
  error?: number;
}

function DegreePlot({ series, result, k, error }: Props): JSX.Element {
  const { settings } = result.job;
  const draw = useCallback(
    (scale: Scale) => {
      const curves = series.map(({ points, degrees, errors }) => ({
        x: degrees,
        y: positive(errors),
        text: optionTitles[points],
        tone: points === settings.points ? toneOf(settings) : ('muted' as const),
      }));
      const marks = curves.flatMap(({ x, y, text, tone }): Mark[] => [
        line(x, y, { name: text, tone, width: tone === 'muted' ? 1.25 : 2.5 }),
        dots(x, y, { tone, size: tone === 'muted' ? 5 : 7 }),
      ]);
      // Each name stands at the last point of its line, where the two have parted.
      const tags = curves.flatMap(({ x, y, text, tone }) => {
        const i = Array.from(y).findLastIndex((value, i) => value > 0 && x[i] < 0.9 * scale.frame.x.range[1]);
        return i < 0 ? [] : { x: [x[i]], y: [y[i]], text, tone };
      });
      const { degree } = settings;
      const here =
        error && scale.y.holds(error)
          ? [
              dots([degree], [error], { name: 'this iterate', tone: 'ink', size: 12, hollow: true }),
              label(scale.x.shift(degree, 11), error, { text: `iterate ${k}`, tone: 'ink', anchor: 'start', size: 13 }),
            ]
          : [];
      return { still: [...marks, ...placeLabels(tags, curves, scale), ...here] };
    },
    [series, settings, k, error],
  );
  const highest = Math.max(settings.degree, LEAST_REACH, ...series.map(({ best }) => best?.degree ?? 0));
  const inSight = series.flatMap(({ degrees, errors }) => errors.filter((_, i) => degrees[i] <= highest));
  const frame = {
    x: { range: [0, 1.12 * highest] as [number, number], title: 'degree', whole: true },
    y: { range: decades(inSight), title: 'error of the limit', log: true },
  };
  return (
    <Plot
      frame={frame}
      draw={draw}
      description="The error against the degree, for Chebyshev’s points and for uniform ones"
    />
  );
}

/** The error of collocation's limit against the degree. */
export function DegreeStudy({ result: wanted, solution, others, k, errorAt }: Studied): JSX.Element {
  const { job, reading } = wanted;
  const id = fingerprint([reading.problemId, solution.slope, solution.u[0], others.length]);
  const analysis = useAnalysis('degrees', id, { job, solution, others }, wanted);
  const { output, fresh } = analysis;
  if (!output) return <Working analysis={analysis} />;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{output.map(degreeWords).join(' ')}</Explained>
      </p>
      <DegreePlot
        series={output}
        result={fresh ? wanted : analysis.context}
        k={k}
        error={fresh ? errorAt(k) : undefined}
      />
      <p className="note">The dots are the degrees tried. The mesh only says where the polynomial is reported.</p>
    </Working>
  );
}
