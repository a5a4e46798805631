import { useMemo, type JSX } from 'react';
import type { CutSolution } from '../../../findings/general/cutProblem';
import { catalog } from '../../../methods/catalog';
import { totalOrder } from '../../../numerics/general/system';
import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import { fingerprint } from '../../../scene/job';
import { optionTitles } from '../../../scene/methods';
import type { SystemResult } from '../../../solve/general/result';
import { useCutProblem } from '../../../store/general/cutProblem';
import { scaledErrorOf, scaledErrorsFrom } from '../../../store/general/scaledError';
import { systemErrorsFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { short } from '../../common/format';
import { Explained } from '../../glossary/Explained';
import { toneOf } from '../../presenters/table';
import { Inapplicable } from '../../views/Inapplicable';
import { Extrapolation } from '../../views/mesh/HalvingTables';
import { MeshPlot } from '../../views/mesh/MeshPlot';
import { comparedWith } from '../../views/mesh/schemes';
import { findingWords } from '../../views/mesh/words';
import { Working } from '../../views/Working';
import { CutFloor } from '../cut/CutFloor';
import { cutPlace } from '../cut/words';
import { errorNameOf, measureWords } from '../errorWords';
import { systemSearchWords } from '../outcome/searchWords';
import type { SystemViewProps } from '../viewProps';

interface Studied {
  result: SystemResult;
  solution: SystemSolution;
  others: SystemSolution[];
}

const byBox = ({ job }: SystemResult): boolean => catalog[job.settings.method].limit.scheme === 'difference';

/** All that the limits depend on, which the start and the rule do not change. */
function idOf({ result: { reading, job }, solution, others }: Studied): string {
  const { method, integrator, rtol } = job.settings;
  return fingerprint([
    reading.problemId,
    // The cut is no part of a problem's id.
    job.system.points,
    catalog[method].limit.by,
    integrator,
    rtol,
    solution.values.map(([first]) => first),
    solution.constants,
    others.length,
  ]);
}

function HalvingTable(studied: Studied): JSX.Element | null {
  const { result: wanted, solution, others } = studied;
  const { job } = wanted;
  const analysis = useSystemAnalysis(
    'halvings',
    `${idOf(studied)} ${job.settings.N}`,
    { job, solution, others },
    wanted,
    'halvings',
  );
  const { output: table, context: result } = analysis;
  if (!table && !analysis.failure) return null;
  const { equations } = result.general;
  const constant = equations.entries.at(totalOrder(equations));
  const { text, tex } = constant ?? equations.entries[0];
  const sample = (
    <>
      <i>{text}</i>
      {!constant && table && `(${short(table.x, 6)})`}
    </>
  );
  return (
    <Working analysis={analysis}>
      {table && <Extrapolation own={result.job.settings.N} table={table} sample={sample} letter={tex} />}
    </Working>
  );
}

function Study({
  k,
  errorAt,
  solved,
  ...studied
}: Studied & { k: number; solved?: CutSolution; errorAt: (k: number) => number | undefined }): JSX.Element {
  const { result: wanted, solution, others } = studied;
  const { job } = wanted;
  const integrators = byBox(wanted) ? [job.settings.integrator] : comparedWith(job.settings.integrator);
  const analysis = useSystemAnalysis('mesh', idOf(studied), { job, solution, others, integrators }, studied);
  const { output, fresh } = analysis;
  const {
    result,
    solution: { x },
  } = fresh ? studied : analysis.context;
  const { settings } = result.job;
  const chosen = output?.find(({ scheme }) => byBox(result) || scheme === settings.integrator);
  if (!output || !chosen) return <Working analysis={analysis} />;
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>
          {findingWords(chosen.finding, byBox(result) ? 'the box scheme' : optionTitles[settings.integrator], settings)}
        </Explained>
      </p>
      <MeshPlot
        series={output}
        chosen={chosen}
        title="Box scheme"
        tone={toneOf(settings)}
        h={(last(x) - x[0]) / (settings.N - 1)}
        first={fresh ? errorAt(0) : undefined}
        error={fresh ? errorAt(k) : undefined}
        name={`iterate ${k}`}
        errorName={errorNameOf(result)}
      />
      <p className="note">
        <Explained>{measureWords(result)}</Explained>
      </p>
      {solved && <CutFloor result={wanted} solved={solved} />}
      <HalvingTable {...studied} />
    </Working>
  );
}

export default function MeshView({ result, search, k }: SystemViewProps): JSX.Element {
  const errors = systemErrorsFor(result, search?.solutions);
  const solution = errors?.nearest ?? search?.solutions[0];
  const { solved, working } = useCutProblem(result, search?.solutions);
  const fromCut = useMemo(() => solved && scaledErrorsFrom(result, solved.onCut), [result, solved]);
  const { ending } = result.history;
  if (ending.outcome === 'not-applicable' && ['scalar-only', 'several-free'].includes(ending.why))
    return (
      <Inapplicable
        why="This method does not apply to this problem, so it has no limit to measure."
        offer={{ label: 'Use shooting', patch: { method: 'shooting' } }}
      />
    );
  if (!solution)
    return (
      <Inapplicable why={`${systemSearchWords(result, search)} A mesh error can only be measured from a solution.`} />
    );
  const others = search?.solutions.filter((other) => other !== solution) ?? [];
  const errorAt = (k: number): number | undefined =>
    fromCut ? fromCut(k) : scaledErrorOf(result, search?.solutions ?? [], k);
  if (!result.job.system.infinite) return <Study {...{ result, solution, others, k, errorAt }} />;
  if (solved) return <Study {...{ result, others, k, errorAt, solved }} solution={solved.onCut} />;
  if (working) return <Working analysis={{ fresh: false }} />;
  return (
    <Inapplicable
      why={`No exact solution was found with the cut at ${cutPlace(result)}. A mesh error can only be measured from one.`}
    />
  );
}
