import { systemFactsOf } from '../../analysis/general/facts';
import type { Facts } from '../../analysis/facts';
import { fittedCoefficients } from '../../methods/general/guess';
import { searchSystemToEnd } from '../../reference/general/search';
import type { SystemSolution } from '../../reference/general/types';
import type { SystemJob } from '../../scene/general/job';
import { systemTaskOf } from '../../solve/general/instantiate';
import { runSystemJob, type SystemRan } from '../../solve/general/running';

/** For the gallery, the lessons and the scripts. */
export const galleryAnalyses = {
  *thumbnails(jobs: SystemJob[]): Generator<{ ran: SystemRan; solutions: SystemSolution[] }[]> {
    yield jobs.map((job) => {
      const { system, guess } = systemTaskOf(job);
      return { ran: runSystemJob(job), solutions: searchSystemToEnd(system, { guess, quick: true }).solutions };
    });
  },

  *facts(jobs: SystemJob[]): Generator<Facts[]> {
    yield jobs.map((job) => systemFactsOf(systemTaskOf(job)));
  },

  *coefficients(job: SystemJob): Generator<number[]> {
    yield fittedCoefficients(systemTaskOf(job));
  },
};
