import { asSystem } from '../methods/asSystem';
import type { MethodName } from '../methods/catalog';
import type { Task } from '../methods/run';
import type { History } from '../methods/types';
import { amplificationsOf, type Amplification } from './amplification';
import { collocationFinding, type CollocationFinding } from './collocation';
import { directOf, type Direct } from './direct';
import { projectionGapOf, type ProjectionGap } from './projectionGap';

/** What only some methods' runs show. */
export interface OwnFinding {
  direct?: Direct;
  projectionGap?: ProjectionGap;
  amplifications?: Amplification[];
  collocation?: CollocationFinding;
}

const none = (): OwnFinding => ({});

export const ownFindings: Record<MethodName, (task: Task, history: History) => OwnFinding> = {
  relaxation: (task, history) => ({ direct: directOf(task, history) }),
  'linear-shooting': none,
  shooting: none,
  projection: ({ problem, settings }, history) => ({ projectionGap: projectionGapOf({ problem, settings }, history) }),
  'derivative-free': none,
  secant: none,
  bisection: none,
  'multiple-shooting': ({ problem, settings }, { iterates }) => ({
    amplifications: amplificationsOf(asSystem(problem, settings), iterates),
  }),
  collocation: (task, history) => ({ collocation: collocationFinding(task, history) }),
  galerkin: none,
};
