import type { Known, Race } from '../../analysis/compare';
import { systemKeyEntry, type SystemKeyQuestion } from '../../analysis/general/answerKey';
import { branchDiagram } from '../../analysis/general/branches';
import { formDistances, systemMarkedForm } from '../../analysis/general/closedForm';
import { systemRace } from '../../analysis/general/compare';
import { systemConvergence } from '../../analysis/general/convergence';
import { systemEquivalence } from '../../analysis/general/equivalence';
import type { SystemQuestion } from '../../analysis/general/exercise';
import { systemMarked } from '../../analysis/general/marking';
import { systemHalvings, systemMeshSeries } from '../../analysis/general/meshStudy';
import type { Halvings } from '../../analysis/halvings';
import type { MeshSeries } from '../../analysis/meshStudy';
import { solutionOfCutProblem } from '../../findings/general/cutProblem';
import type { Variant } from '../../methods/catalog';
import { variedSystem } from '../../methods/general/setup';
import type { Curves } from '../../methods/general/types';
import type { System } from '../../numerics/general/system';
import type { IntegratorName } from '../../numerics/integrators';
import type { Range } from '../../numerics/range';
import { systemAt } from '../../reference/general/narrowed';
import type { SystemSolution } from '../../reference/general/types';
import type { GuessSource, SystemJob, SystemSource } from '../../scene/general/job';
import { guessOf, systemOf, systemTaskOf } from '../../solve/general/instantiate';

/** A job with the solution that its errors are measured from. */
interface Studied {
  job: SystemJob;
  solution: SystemSolution;
  others: SystemSolution[];
}

/** The studies of whole runs, and the marking of answers. */
export const studyAnalyses = {
  convergence: ({ job, solutions, jumps }: { job: SystemJob; solutions: SystemSolution[]; jumps: boolean }) => [
    systemConvergence(systemTaskOf(job), solutions, jumps),
  ],
  equivalence: ({ job, solution }: { job: SystemJob; solution?: SystemSolution }) =>
    systemEquivalence(systemTaskOf(job), solution),
  cutProblem: ({ system, posed, limit }: { system: SystemSource; posed: SystemSolution; limit?: Curves }) => [
    { solved: solutionOfCutProblem(systemOf(system), posed, limit) },
  ],
  answer: ({ job, answer, solutions }: { job: SystemJob; answer: GuessSource; solutions: SystemSolution[] }) => [
    { distances: formDistances(systemOf(job.system), solutions, guessOf(answer)) },
  ],
  marked: ({ job, question, given }: { job: SystemJob; question: SystemQuestion; given?: number[] }) => [
    systemMarked(systemTaskOf(job), question, given),
  ],
  markedForm: ({ job, form }: { job: SystemJob; form?: GuessSource }) => [
    systemMarkedForm(systemTaskOf(job), form && guessOf(form)),
  ],
  keyEntry: ({ job, question }: { job: SystemJob; question: SystemKeyQuestion }) => [
    systemKeyEntry(systemTaskOf(job), question),
  ],

  branches({ job, source, range, here }: { job: SystemJob; source: SystemSource; range: Range; here: number }) {
    // Branches are those of the cut problem.
    const swept = systemOf({ ...source, infinite: undefined });
    const at = (value: number): System => systemAt(swept, value, job.system.linear);
    return branchDiagram({ at, swept, range, guess: job.guess && guessOf(job.guess) }, job.system, here);
  },

  *compare({
    job,
    known,
    entrants,
  }: {
    job: SystemJob;
    known: Known<SystemSolution>;
    entrants: Variant[];
  }): Generator<Race[] | undefined> {
    const races: (Race | undefined)[] = [];
    for (const entrant of entrants) yield void races.push(systemRace(systemTaskOf(job), entrant, known));
    yield races.filter((race) => race !== undefined);
  },

  *mesh({
    job,
    solution,
    others,
    integrators,
  }: Studied & { integrators: IntegratorName[] }): Generator<MeshSeries[] | undefined> {
    const series: MeshSeries[] = [];
    for (const integrator of integrators)
      series.push(yield* systemMeshSeries(variedSystem(systemTaskOf(job), { integrator }), solution, others));
    yield series;
  },

  *halvings({ job, solution, others }: Studied): Generator<Halvings | undefined> {
    yield yield* systemHalvings(systemTaskOf(job), solution, others);
  },
};
