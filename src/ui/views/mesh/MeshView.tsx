import { useCallback, type JSX } from 'react';
import { catalog } from '../../../methods/catalog';
import type { IntegratorName } from '../../../numerics/integrators';
import { fingerprint } from '../../../scene/job';
import { keys } from '../../../scene/keys';
import { optionTitles } from '../../../scene/methods';
import { errorsFor } from '../../../store/findings';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { searchWords } from '../../outcome/Solutions';
import { dots, label, line, type Mark } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive, type Scale } from '../../plot/scale';
import { Working, type ViewProps } from '../Working';
import { HalvingTables } from './HalvingTables';
import { orderWords } from './words';

/** Three integrators, with the run's own among them. More lines would be a tangle. */
const comparedWith = (own: IntegratorName): IntegratorName[] =>
  own === 'rk4' || own === 'euler' ? ['rk4', 'euler', 'semi-implicit-euler'] : ['rk4', 'euler', own];

const schemeOf = ({ job: { settings } }: Result): string => settings[catalog[settings.method].limit.scheme];

export default function MeshView({ result: wanted, search, k }: ViewProps): JSX.Element {
  const { job, reading } = wanted;
  const errors = errorsFor(wanted, search?.solutions);
  const solution = errors?.nearest ?? search?.solutions[0];
  const differences = job.problem.mentions.v ? keys.difference.choices : [job.settings.difference];
  const schemes =
    catalog[job.settings.method].limit.scheme === 'difference'
      ? differences.map((difference) => ({ difference }))
      : comparedWith(job.settings.integrator).map((integrator) => ({ integrator }));
  const others = search?.solutions.filter((other) => other !== solution) ?? [];
  const id = fingerprint([
    reading.problemId,
    job.settings.method,
    job.settings.direction,
    job.settings.rtol,
    schemes,
    job.settings.boundary,
    solution?.slope,
    solution?.u[0],
    others.length,
  ]);
  const analysis = useAnalysis('mesh', id, solution && { job, solution, others, schemes }, wanted);
  const { output } = analysis;
  const result = analysis.fresh ? wanted : analysis.context;
  const [h, error] = [
    result.history.x[1] - result.history.x[0],
    analysis.fresh && wanted.history.iterates[k] ? errors?.error(k) : undefined,
  ];

  const draw = useCallback(
    (scale: Scale) => {
      const tone = toneOf(result.job.settings);
      const named: number[] = [];
      const ordered = (output ?? []).toSorted(
        (one, other) => Number(other.scheme === schemeOf(result)) - Number(one.scheme === schemeOf(result)),
      );
      const series = ordered.flatMap(({ scheme, h, errors }, rank): Mark[] => {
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
                  text: optionTitles[scheme],
                  anchor: 'start',
                  size: 13,
                }),
              ]),
        ];
      });
      const { direct } = result.finding;
      const here =
        !(direct && k === 0) && error && scale.x.holds(h) && scale.y.holds(error)
          ? [
              dots([h], [error], { name: 'this iterate', tone: 'ink', size: 12, hollow: true }),
              label(scale.x.shift(h, 11), error, {
                text: direct ? 'this mesh' : `iterate ${k}`,
                tone: 'ink',
                anchor: 'start',
                size: 13,
              }),
            ]
          : [];
      return { still: [...series, ...here] };
    },
    [output, result, h, error, k],
  );
  if (!solution)
    return (
      <p className="lead">
        <Explained>{`${searchWords(wanted, search)} A mesh error can only be measured from a solution.`}</Explained>
      </p>
    );
  const chosen = output?.find(({ scheme }) => scheme === schemeOf(result));
  if (!output || !chosen) return <Working analysis={analysis} />;

  const first = analysis.fresh && result.history.iterates[0] ? (errors?.error(0) ?? NaN) : NaN;
  const frame = {
    x: {
      range: [Math.min(h, ...chosen.h) / 1.4, Math.max(h, ...chosen.h) * 1.4] as [number, number],
      title: 'h',
      log: true,
    },
    y: { range: decades([first, ...output.flatMap(({ errors }) => errors)]), title: 'error of the limit', log: true },
  };
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{orderWords(chosen, result)}</Explained>
      </p>
      <Plot frame={frame} draw={draw} description="The error against the mesh spacing, on logarithmic scales" />
      <HalvingTables result={wanted} solution={solution} others={others} />
    </Working>
  );
}
