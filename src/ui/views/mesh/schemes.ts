import type { Scheme } from '../../../analysis/meshStudy';
import type { IntegratorName } from '../../../numerics/integrators';
import { involvesSlope } from '../../../numerics/problem';
import type { Solution } from '../../../reference/types';
import type { Job } from '../../../scene/job';
import { keys } from '../../../scene/keys';
import { boundaryWords, optionTitles } from '../../../scene/methods';
import type { Result } from '../../../solve/result';

/** Three integrators, with the run's own among them. More lines would be a tangle. */
export const comparedWith = (own: IntegratorName): IntegratorName[] =>
  own === 'rk4' || own === 'euler' ? ['rk4', 'euler', 'semi-implicit-euler'] : ['rk4', 'euler', own];

/** The lines of the plot of error against h, the name of the run's own, and what a sentence calls that. */
export interface Study {
  schemes: Scheme[];
  own: string;
  subject: string;
  /** The label of the run's own line, if that is no choice of a key. */
  title?: string;
}

export type StudyOf = (job: Job) => Study;

/** A result, with the solution that its errors are measured from. */
export interface Studied {
  result: Result;
  solution: Solution;
  others: Solution[];
  k: number;
  errorAt(k: number): number | undefined;
}

export const ofIntegrators: StudyOf = ({ settings }) => ({
  schemes: comparedWith(settings.integrator).map((integrator) => ({ integrator })),
  own: settings.integrator,
  subject: optionTitles[settings.integrator],
});

export const ofDifferences: StudyOf = ({ problem, settings }) => ({
  schemes: (problem.mentions.v ? keys.difference.choices : [settings.difference]).map((difference) => ({ difference })),
  own: settings.difference,
  subject: `${settings.difference} differences${involvesSlope(problem) ? ` and the ${boundaryWords[settings.boundary]}` : ''}`,
});

export const ofElements: StudyOf = ({ settings: { method } }) => ({
  schemes: [{ method }, { difference: 'central', method: 'relaxation' }],
  own: method,
  subject: 'hat functions',
  title: 'Hat functions',
});
