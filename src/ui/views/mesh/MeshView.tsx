import type { JSX } from 'react';
import { catalog } from '../../../methods/catalog';
import { fingerprint } from '../../../scene/job';
import { keys } from '../../../scene/keys';
import { errorsFor } from '../../../store/findings';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { searchWords } from '../../outcome/Solutions';
import { Working, type ViewProps } from '../Working';
import { HalvingTables } from './HalvingTables';
import { comparedWith, MeshPlot } from './MeshPlot';
import { orderWords } from './words';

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
  if (!solution)
    return (
      <p className="lead">
        <Explained>{`${searchWords(wanted, search)} A mesh error can only be measured from a solution.`}</Explained>
      </p>
    );
  const chosen = output?.find(({ scheme }) => scheme === schemeOf(result));
  if (!output || !chosen) return <Working analysis={analysis} />;

  const { direct } = result.finding;
  const errorAt = (k: number): number | undefined =>
    analysis.fresh && wanted.history.iterates[k] ? errors?.error(k) : undefined;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{orderWords(chosen, result)}</Explained>
      </p>
      <MeshPlot
        series={output}
        chosen={chosen}
        tone={toneOf(result.job.settings)}
        h={result.history.x[1] - result.history.x[0]}
        first={errorAt(0)}
        error={direct && k === 0 ? undefined : errorAt(k)}
        name={direct ? 'this mesh' : `iterate ${k}`}
      />
      <HalvingTables result={wanted} solution={solution} others={others} />
    </Working>
  );
}
