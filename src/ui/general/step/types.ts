import type { Phase } from '../../../methods/catalog';
import type { SystemIterate, SystemShot } from '../../../methods/general/types';
import type { SystemResult } from '../../../solve/general/result';
import type { StepLine } from '../../presenters/types';

/** Iteration k of a run. */
export interface SystemStep<I extends SystemIterate = SystemIterate> {
  result: SystemResult;
  k: number;
  iterate: I;
  next?: I;
}

export interface SystemLine<P extends Phase = Phase> extends StepLine {
  phase: P;
  /** Whether the pattern of L is drawn with it. */
  pattern?: boolean;
  /** Its numbers in full, where `numbers` abridges them. */
  unabridged?: () => string;
}

export type Shot = Extract<SystemIterate, SystemShot>;
export type Curve = Extract<SystemIterate, { kind: 'curve' }>;
