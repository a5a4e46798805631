import type { MissCurve } from '../../../analysis/missGraph';
import { isAdaptive } from '../../../numerics/integrators';
import type { SystemReference } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { continuumHolding, rootlessOf } from '../../../store/general/modes';
import { counted, short } from '../../common/format';
import type { Frame } from '../../plot/marks';
import { gapWords, placesText } from '../../views/miss/words';
import { cutPlace } from '../cut/words';
import { letterOf } from '../modes/words';
import { missesOf } from '../step/labels';
import { DOMAIN } from './words';

const MOST_LISTED = 6;

function valuesText(values: number[]): string {
  const texts = [...new Set(values.map((value) => short(value, 4)))];
  return [...texts.slice(0, MOST_LISTED), ...(texts.length > MOST_LISTED ? ['…'] : [])].join(', ');
}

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

/** `known` are the true eigenvalues that may be told, and `told` their search. */
export function eigenvalueWords(
  curve: MissCurve,
  result: SystemResult,
  known: number[],
  told?: SystemReference,
): string {
  const { finding, miss } = curve;
  if (finding.kind === 'no-trajectory') return findingWords(curve, result);
  const { grazed, missing } = rootlessOf(curve, known);
  const edge =
    told &&
    continuumHolding(
      told,
      curve.roots.map(({ s }) => s),
    );
  return [
    findingWords(curve, result),
    edge &&
      `Roots in the continuous spectrum, which begins at ${letterOf(result)} = ${short(edge.value, edge.digits)}, belong to the cut problem alone.`,
    grazed.length > 0 &&
      `It all but touches the axis at ${valuesText(grazed)}: there the least error can hide two equal or close roots.`,
    missing.length > 0 && finding.kind === 'roots' && `No root shows near the true ${valuesText(missing)}.`,
    miss.some(Number.isNaN) && `In the shaded gaps, ${gapWords(DOMAIN, isAdaptive(result.job.settings.integrator))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function scaleWords({ x, y }: Frame): string | undefined {
  if (!x.signedLog && !y.signedLog) return undefined;
  const subject =
    x.signedLog && y.signedLog ? 'Both axes are' : x.signedLog ? `The axis of ${x.title} is` : 'The height is';
  return `${subject} logarithmic on each side of 0.`;
}

/** The small print: what the marks, the axes and a determinant mean. */
export function legendWords(result: SystemResult, frame: Frame, known: number[]): string {
  const { system, settings } = result.job;
  const { length } = settings.start;
  return [
    known.length > 0 && `Dashed lines mark the true eigenvalues${system.infinite ? ' of the problem as posed' : ''}.`,
    scaleWords(frame),
    length > 1 && `The determinant is 0 just where some mixture of ${length} independent trajectories misses nothing.`,
  ]
    .filter(Boolean)
    .join(' ');
}
