import { systemFactsOf } from '../../analysis/general/facts';
import type { Facts } from '../../analysis/facts';
import { taughtSearch } from '../../findings/general/taughtSearch';
import { fittedCoefficients } from '../../methods/general/guess';
import { guessFrom } from '../../methods/general/restart';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import type { SystemJob } from '../../scene/general/job';
import { systemOf, systemTaskOf } from '../../solve/general/instantiate';
import { runSystemJob, type SystemRan } from '../../solve/general/running';

/** For the gallery, the lessons and the scripts. */
export const galleryAnalyses = {
  /** Each with the solution that its run approaches. */
  *thumbnails(jobs: SystemJob[]): Generator<{ ran: SystemRan; solutions: SystemSolution[] }[]> {
    yield jobs.map((job) => {
      const ran = runSystemJob(job);
      const guess = guessFrom(last(ran.history.iterates));
      return { ran, solutions: taughtSearch(systemOf(job.system), { guess, quick: true }).solutions };
    });
  },

  *facts(jobs: SystemJob[]): Generator<Facts[]> {
    yield jobs.map((job) => systemFactsOf(systemTaskOf(job)));
  },

  *coefficients(job: SystemJob): Generator<number[]> {
    yield fittedCoefficients(systemTaskOf(job));
  },
};
