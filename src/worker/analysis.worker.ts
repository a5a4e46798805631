import { checkAnswer } from '../analysis/answer';
import { keyEntry, type KeyQuestion } from '../analysis/answerKey';
import { branches } from '../analysis/branches';
import { markedForm } from '../analysis/closedForm';
import { race, type Known, type Race } from '../analysis/compare';
import { convergence } from '../analysis/convergence';
import { degreeStudy, type DegreeSeries } from '../analysis/degrees';
import { equivalence, type Form } from '../analysis/equivalence';
import type { Question } from '../analysis/exercise';
import { factsOf, factsOfRun } from '../analysis/facts';
import { halvings, type Halvings } from '../analysis/halvings';
import { linearization, type LinearizationRequest } from '../analysis/linearization';
import { marked } from '../analysis/marking';
import { meshSeries, type MeshSeries, type Scheme } from '../analysis/meshStudy';
import { missCurve } from '../analysis/missCurve';
import { sensitivity, type SensitivityRequest } from '../analysis/sensitivity';
import type { Remedy } from '../findings/candidates';
import type { SearchFinding } from '../findings/search';
import type { Allowance } from '../findings/trials';
import { remedies } from '../findings/remedies';
import type { Variant } from '../methods/catalog';
import type { Direction } from '../numerics/course';
import { searchToEnd } from '../reference/search';
import type { Ends } from '../numerics/problem';
import type { Reference, Solution } from '../reference/types';
import type { CurveSource, Job } from '../scene/job';
import type { RootJob } from '../scene/roots';
import type { FamilySource } from '../scene/sweep';
import { diagnoseJob } from '../solve/diagnosing';
import { curveOf, familyOf, problemOf, taskOf } from '../solve/instantiate';
import { runJob, runRootJob, type Ran } from '../solve/running';
import { serveAnalyses, type Yielded } from './analyses';

interface Solved {
  job: Job;
  solutions: Solution[];
}

interface KeyRequest {
  job: Job;
  question: KeyQuestion;
}

/** Each yields its result as it grows, or nothing where it only offers to be interrupted. */
const analyses = {
  diagnosis: ({ job, reference }: { job: Job; reference: Reference }) => diagnoseJob(job, reference),
  answer: ({ answer, ends, solutions }: { answer: CurveSource; ends: Ends; solutions: Solution[] }) => [
    checkAnswer(curveOf(answer, ends), ends, solutions, 'through' in answer ? answer.through.length : undefined),
  ],
  marked: ({ job, question, given }: { job: Job; question: Question; given?: number[] }) => [
    marked(taskOf(job), question, given),
  ],
  markedForm: ({ job, form }: { job: Job; form?: CurveSource }) => [
    markedForm(problemOf(job.problem), form && curveOf(form, job.problem)),
  ],
  keyEntry: ({ job, question }: KeyRequest) => [keyEntry(taskOf(job), question)],
  miss: ({
    job,
    range,
    expected,
    search,
  }: {
    job: Job;
    range: [number, number];
    expected: number[];
    search: SearchFinding;
  }) => missCurve(taskOf(job), range, expected, search),
  linearization: ({ job, ...request }: LinearizationRequest & { job: Job }) => [linearization(taskOf(job), request)],
  sensitivity: ({ job, ...request }: SensitivityRequest & { job: Job }) => sensitivity(taskOf(job), request),
  convergence: ({ job, solutions }: Solved) => [convergence(taskOf(job), solutions)],
  equivalence: ({ job, form, solution }: { job: Job; form: Form; solution?: Solution }) =>
    equivalence(taskOf(job), form, solution),
  branches: ({ family, here, direction }: { family: FamilySource; here: number; direction: Direction }) =>
    branches(familyOf(family), family.range, here, direction),
  roots: (job: RootJob) => [runRootJob(job)],
  facts: (jobs: (Job | RootJob)[]) => [
    jobs.map((job) => ('code' in job ? factsOfRun(runRootJob(job)) : factsOf(taskOf(job)))),
  ],

  /** First with the solution that comes at once, then with all. */
  *thumbnails(jobs: Job[]): Generator<{ ran: Ran; solutions: Solution[] }[]> {
    const tasks = jobs.map(taskOf);
    const drawn = tasks.map((task, i) => ({
      ran: runJob(jobs[i]),
      solutions: searchToEnd(task.problem, { quick: true }).solutions,
    }));
    yield drawn;
    yield drawn.map(({ ran }, i) => ({ ran, solutions: searchToEnd(tasks[i].problem).solutions }));
  },

  *compare({ job, known, entrants }: { job: Job; known: Known; entrants: Variant[] }): Generator<Race[] | undefined> {
    const races: Race[] = [];
    for (const entrant of entrants) yield void races.push(race(taskOf(job), entrant, known));
    yield races;
  },

  *mesh({
    job,
    solution,
    others,
    schemes,
  }: {
    job: Job;
    solution: Solution;
    others: Solution[];
    schemes: Scheme[];
  }): Generator<MeshSeries[] | undefined> {
    const series: MeshSeries[] = [];
    for (const scheme of schemes) series.push(yield* meshSeries(taskOf(job), solution, others, scheme));
    yield series;
  },

  *halvings({
    job,
    solution,
    others,
  }: {
    job: Job;
    solution: Solution;
    others: Solution[];
  }): Generator<Halvings | undefined> {
    yield yield* halvings(taskOf(job), solution, others);
  },

  *degrees({
    job,
    solution,
    others,
  }: {
    job: Job;
    solution: Solution;
    others: Solution[];
  }): Generator<DegreeSeries[] | undefined> {
    yield yield* degreeStudy(taskOf(job), solution, others);
  },

  *remedies({ job, solutions, allowance }: Solved & { allowance: Allowance }): Generator<Remedy[] | undefined> {
    const found: Remedy[] = [];
    for (const remedy of remedies(taskOf(job), solutions, allowance)) {
      if (remedy) found.push(remedy);
      yield remedy && found;
    }
    yield found;
  },
};

export type AnalysisName = keyof typeof analyses;
export type InputOf<Name extends AnalysisName> = Parameters<(typeof analyses)[Name]>[0];
export type OutputOf<Name extends AnalysisName> = Yielded<(typeof analyses)[Name]>;

serveAnalyses(analyses);
