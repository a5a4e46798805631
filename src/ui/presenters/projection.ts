import { shareOf, type Bare, type Projected } from '../../methods/iterates';
import { trailingDifference } from '../../numerics/differences';
import { isFirstOrder } from '../../numerics/integrators';
import { short } from '../common/format';
import { blend, missBracket, slopePointer } from '../figure/phaseMarks';
import { line, type Mark } from '../plot/marks';
import { minus, over, plus, times, type Sum } from './arithmetic';
import { endRowsTex } from './endRows';
import { spacingOf } from './mesh';
import { projectedRow } from './rows';
import { shareFactor, shareOfWords, timesShare } from './share';
import { acceptedCaption, changeWords, missLine, shootingPhases, shotParts, turnLine } from './shots';
import { systemTex } from './system';
import { helper, r, rowTex } from './tex';
import type { Companion, Presenter, Stage, Step, StepLine } from './types';
import { beside } from './words';

type Shot = Projected | Bare;

const companions = ({ iterate }: Step<Shot>): Companion[] =>
  iterate.kind === 'projected' ? [{ text: 'projection', u: iterate.projection }] : [];

const bent = (stage: Stage<Shot>, t: number): Mark[] =>
  companions(stage).map(({ text, u }) =>
    line(stage.slice.x, blend(stage.slice.curves[stage.k], u, t), {
      name: text,
      tone: stage.tone,
      width: 3,
      dash: 'dot',
    }),
  );

/** The change (33) of the free value, in symbols and in numbers. */
function changeOf({ result, slice, iterate }: Step<Shot>): [general: string, sum: Sum] {
  const h = spacingOf(slice);
  const y = helper(result, 'y');
  const [y1, y2, y3] = iterate.kind === 'projected' ? iterate.correction : [NaN, NaN, NaN];
  const forward = slice.near.side === 'left';
  const [first, second, third] = (forward ? ['1', '2', '3'] : ['N', '{N-1}', '{N-2}']).map((i) => `${y}_${i}`);
  if (!slice.free.isSlope) return [first, y1];
  if (isFirstOrder(result.job.settings.integrator)) {
    return forward
      ? [r`\frac{${second} - ${first}}{h}`, over(minus(y2, y1), h)]
      : [r`\frac{${first} - ${second}}{h}`, over(minus(y1, y2), h)];
  }
  const [rise, sum] = forward
    ? [`-3${first} + 4${second} - ${third}`, minus(plus(times(-3, y1), times(4, y2)), y3)]
    : [`3${first} - 4${second} + ${third}`, plus(minus(times(3, y1), times(4, y2)), y3)];
  return [r`\frac{${rise}}{2h}`, over(sum, times(2, h))];
}

function gapNote({ result, slice, k, next }: Step<Shot>): string | undefined {
  const gap = result.finding.projectionGap;
  const shooting = gap?.steps.find((step) => step.k === k)?.shooting;
  if (!gap || !next || shooting === undefined) return undefined;
  const cause = gap.order ? `is a mesh error of order ${gap.order === 2 ? 'h²' : 'h'}` : 'comes from the mesh';
  return (
    `From this trajectory, shooting would take the ${slice.free.name} ${beside(shooting, next.slope)}, ` +
    `and projection takes ${beside(next.slope, shooting)}. The gap ${cause}. It vanishes in the exact form: ` +
    `semi-implicit Euler with ${trailingDifference(result.job.settings.direction)} differences, and fixed values at both ends.`
  );
}

/** `row` is an inner row of L. */
export function projectionLines(step: Step<Shot>, row: string): StepLine[] {
  const { result, iterate } = step;
  const y = helper(result, 'y');
  const [change, sum] = changeOf(step);
  const system = iterate.kind === 'projected' ? iterate.system : undefined;
  const G = step.slice.far.side === 'right' ? r`0, \dots, 0, E_k` : r`E_k, 0, \dots, 0`;
  return [
    missLine(step, 'project'),
    {
      phase: 'project',
      general: r`L\,\boldsymbol ${y} = -(${G})^{\mathsf T}`,
      details: [endRowsTex(step), row],
      numbers: system && systemTex(result, y, system),
      rows: system?.rhs.map((_, i) => i),
    },
    {
      ...turnLine(step, `s_{k+1} = s_k + ${shareFactor(step)}${change}`, plus(iterate.slope, timesShare(iterate, sum))),
      note: gapNote(step),
    },
  ];
}

export const projection: Presenter<Shot, 'draw' | 'project' | 'turn'> = {
  dash: 'dot',
  phases: {
    draw: shootingPhases.draw,
    project: {
      caption: (step) =>
        acceptedCaption(step) ??
        `Trajectory ${step.k} misses by ${short(step.iterate.miss, 4)}. A correction against that miss bends it into its projection.`,
      marks: (stage, t) => [...slopePointer(stage, 0), ...missBracket(stage, 1), ...bent(stage, t)],
      companions,
    },
    turn: {
      caption: (step) =>
        shareOf(step.iterate) < 1
          ? `The aim goes ${shareOfWords(step.iterate)}the way to the projection’s, and ${changeWords(step)}.`
          : `The projection hands on its ${step.slice.free.name}, so the aim ${changeWords(step)}.`,
      marks: (stage, t) => [...bent(stage, 1), ...shootingPhases.turn.marks(stage, t)],
      companions,
    },
  },
  lines: (step) => projectionLines(step, rowTex(step)),
  row: projectedRow,
  ...shotParts,
};
