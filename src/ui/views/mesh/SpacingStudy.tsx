import type { JSX } from 'react';
import { fingerprint } from '../../../scene/job';
import { useAnalysis } from '../../../store/useAnalysis';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { Working } from '../Working';
import { HalvingTables } from './HalvingTables';
import { MeshPlot } from './MeshPlot';
import type { Studied, StudyOf } from './schemes';
import { orderWords } from './words';

/** The error of a method's limit against h. */
export function SpacingStudy({
  result: wanted,
  solution,
  others,
  errorAt: errorOf,
  k,
  studyOf,
}: Studied & { studyOf: StudyOf }): JSX.Element {
  const { job, reading } = wanted;
  const { schemes } = studyOf(job);
  const id = fingerprint([
    reading.problemId,
    job.settings.method,
    job.settings.direction,
    job.settings.rtol,
    schemes,
    job.settings.boundary,
    solution.slope,
    solution.u[0],
    others.length,
  ]);
  const analysis = useAnalysis('mesh', id, { job, solution, others, schemes }, wanted);
  const { output } = analysis;
  const result = analysis.fresh ? wanted : analysis.context;
  const chosen = output?.find(({ scheme }) => scheme === studyOf(result.job).own);
  if (!output || !chosen) return <Working analysis={analysis} />;

  const { direct } = result.finding;
  const errorAt = (k: number): number | undefined => (analysis.fresh ? errorOf(k) : undefined);
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{orderWords(chosen, studyOf(result.job).subject, result)}</Explained>
      </p>
      <MeshPlot
        series={output}
        chosen={chosen}
        title={studyOf(result.job).title}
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
