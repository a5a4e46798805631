import type { MissCurve } from '../../../analysis/missGraph';
import { isAdaptive } from '../../../numerics/integrators';
import type { SystemResult } from '../../../solve/general/result';
import { withoutRoot } from '../../../store/general/modes';
import { counted, short } from '../../common/format';
import type { Frame } from '../../plot/marks';
import { gapWords, placesText } from '../../views/miss/words';
import { cutPlace } from '../cut/words';
import { letterOf } from '../modes/words';
import { missesOf } from '../step/labels';
import { DOMAIN } from './words';

const MOST_LACKS = 4;

export function curveName(result: SystemResult): string {
  const [{ sign }, another] = missesOf(result);
  return another ? 'determinant of the misses' : `miss ${sign}`;
}

function findingWords({ finding, roots }: MissCurve, result: SystemResult): string {
  const { system, settings } = result.job;
  const letter = letterOf(result);
  const name = curveName(result);
  const mesh = isAdaptive(settings.integrator) ? 'At this tolerance' : 'On this mesh';
  const computed = system.infinite ? `${mesh}, with the cut at ${cutPlace(result)},` : mesh;
  switch (finding.kind) {
    case 'no-trajectory':
      return `No trajectory reaches the other end for any ${letter} that was tried, so there is no miss to draw. That happens where the equation is singular at an end.`;
    case 'continuum':
      return `Every ${letter} is an eigenvalue, so the true ${name} is 0 throughout. What is drawn is mesh error and round-off.`;
    case 'cannot-tell':
      return `The errors of computing the ${name} swamp it here, so its roots cannot be located.`;
    case 'resonance':
    case 'unseen':
    case 'none-found':
      return `${computed} the ${name} shows no root in this range of ${letter}.`;
    case 'roots':
      return `Every eigenvalue is a root of the ${name}. ${computed} it shows ${counted(roots.length, 'root')}, at ${letter} = ${placesText(roots)}.`;
  }
}

export function eigenvalueWords(curve: MissCurve, result: SystemResult): string {
  const hasGaps = curve.finding.kind !== 'no-trajectory' && curve.miss.some(Number.isNaN);
  const gaps = ` In the shaded gaps, ${gapWords(DOMAIN, isAdaptive(result.job.settings.integrator))}.`;
  return findingWords(curve, result) + (hasGaps ? gaps : '');
}

interface Drawn {
  frame: Frame;
  /** The true eigenvalues that are marked. */
  known: number[];
  /** Whether one of them is double. */
  double: boolean;
}

/** The small print: what the marks, the axes and a determinant mean. */
export function legendWords({ roots }: MissCurve, result: SystemResult, { frame, known, double }: Drawn): string {
  const { system, settings } = result.job;
  const { length } = settings.start;
  const lacks = withoutRoot(
    known,
    roots.map(({ s }) => s),
  ).map((value) => short(value, 4));
  const logs = [frame.x.signedLog && `The axis of ${letterOf(result)} is`, frame.y.signedLog && 'The height is'].filter(
    Boolean,
  );
  return [
    known.length > 0 && `Dashed lines mark the true eigenvalues${system.infinite ? ', which have no cut' : ''}.`,
    lacks.length > 0 &&
      `No root shows near ${lacks.slice(0, MOST_LACKS).join(', ')}${lacks.length > MOST_LACKS ? ', …' : ''}.`,
    double && 'At a double eigenvalue the true curve only touches the axis, so the least error can lift it off.',
    logs.length > 0 && `${logs.length > 1 ? 'Both axes are' : logs[0]} logarithmic on each side of 0.`,
    length > 1 &&
      `${length} independent trajectories have ${length} misses each. Some mixture of them misses nothing just where the determinant is 0.`,
  ]
    .filter(Boolean)
    .join(' ');
}
