import { catalog, type Making } from '../../methods/catalog';
import type { SystemHistory, SystemTask } from '../../methods/general/types';
import type { OutcomeName } from '../../methods/types';
import type { SystemSolution } from '../../reference/general/types';
import { amplificationsOf } from '../amplification';
import { NEAR } from '../errors';
import { NOTABLE_DECADES, relativeNoise } from '../noise';
import type { OwnFinding } from '../own';
import { segmentTooLong } from '../segments';
import { decadesAlong } from './stability';

/** What is found of the iterates that a method makes. */
interface SystemJudge {
  own?(task: SystemTask, history: SystemHistory): OwnFinding;
  /** By how many powers of ten a change of the start grows along a solution, if that is why the run fails. */
  amplification(task: SystemTask, history: SystemHistory, solution: SystemSolution): number | undefined;
}

/** The powers of ten from which growth helps to explain an outcome. From 7, round-off can make J's columns look alike. */
const TELLING_DECADES: Partial<Record<OutcomeName, number>> = {
  'blew-up': NOTABLE_DECADES,
  stalled: NOTABLE_DECADES,
  singular: 7,
};

function amplification(task: SystemTask, { ending }: SystemHistory, solution: SystemSolution): number | undefined {
  // From −∞ a mode starts fainter than its own error, so no growth can be read off it.
  if (task.system.modes && task.system.infinite?.a) return undefined;
  const decades = decadesAlong(task.system, solution);
  const roundOffShows = 10 ** decades * relativeNoise(task.settings.N) > NEAR;
  return roundOffShows || decades >= (TELLING_DECADES[ending.outcome] ?? Infinity) ? decades : undefined;
}

const judges: Record<Making, SystemJudge> = {
  shots: { amplification },
  curves: { amplification },
  segments: {
    amplification: segmentTooLong,
    own: (task, { iterates }) => ({ amplifications: amplificationsOf(task, iterates) }),
  },
};

export const judgeOf = ({ settings }: SystemTask): SystemJudge => judges[catalog[settings.method].makes];
