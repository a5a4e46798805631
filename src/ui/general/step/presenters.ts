import { isDamped, type MakingOf, type MethodName, type PhaseOf } from '../../../methods/catalog';
import type { SystemSegmented } from '../../../methods/general/segments';
import type { SystemResult } from '../../../solve/general/result';
import { r } from '../../presenters/tex';
import { segmentLines } from '../../segments/lines';
import { letterOf, scaleConditionOf } from '../modes/words';
import { linearShootingLines, relaxationLines } from './curves';
import { withDamping } from './damping';
import { accountOf } from './segments';
import { bisectionLines, projectionLines, secantLines, shootingLines } from './shots';
import type { Curve, Shot, SystemLine, SystemStep } from './types';

interface Made {
  shots: Shot;
  curves: Curve;
  segments: SystemSegmented;
}

type IterateOf<Name extends MethodName> = Made[MakingOf<Name>];

const neverStarts = (): [] => [];

const presenters: { [Name in MethodName]: (step: SystemStep<IterateOf<Name>>) => SystemLine<PhaseOf<Name>>[] } = {
  relaxation: relaxationLines,
  'linear-shooting': linearShootingLines,
  shooting: shootingLines,
  projection: projectionLines,
  'derivative-free': neverStarts,
  secant: secantLines,
  bisection: bisectionLines,
  'multiple-shooting': (step) => segmentLines(accountOf(step)),
  collocation: neverStarts,
  galerkin: neverStarts,
};

const NOTHING_FREE: SystemLine = {
  phase: 'draw',
  general: r`\text{No value is free.}`,
  note: 'The conditions give every value at the start. One trajectory is then the whole method, and nothing is aimed.',
};

function withScaleNote(result: SystemResult, lines: SystemLine[]): SystemLine[] {
  const note = `The eigenvalue ${letterOf(result)} is one more unknown, and ${scaleConditionOf(result)} is added to the conditions.`;
  return lines.map((line, i) => (i > 0 ? line : { ...line, note: [line.note, note].filter(Boolean).join(' ') }));
}

/** The lines of iteration k. */
export function linesOf(result: SystemResult, k: number): SystemLine[] {
  const { iterates } = result.history;
  const iterate = iterates.at(k);
  if (!iterate) return [];
  if ('free' in iterate && iterate.free.length === 0) return [NOTHING_FREE];
  // A history holds only its own method's iterates, which the table's type has matched.
  const present = presenters[result.job.settings.method] as (step: SystemStep) => SystemLine[];
  const step = { result, k, iterate, next: iterates.at(k + 1) };
  const lines = isDamped(result.job.settings) ? withDamping(step, present(step)) : present(step);
  return result.job.system.modes ? withScaleNote(result, lines) : lines;
}
