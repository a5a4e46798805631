import type { ElementPart } from '../../methods/elements';
import type { Hatted } from '../../methods/galerkin';
import { numberTex } from '../../scene/equation';
import { blend } from '../figure/phaseMarks';
import { checkedLine, minus, over, USUAL_DIGITS } from './arithmetic';
import { correctingPhases, moveLine, systemLine } from './correcting';
import { curveColumns } from './curves';
import { endPlaces } from './endRows';
import { allHats, elementMarks, withZero } from './hats';
import { pointTex, spacingOf } from './mesh';
import { DIGITS } from './system';
import { helper, listed, missTex, r } from './tex';
import type { Presenter, Step, StepLine } from './types';

/** The element's block of L, and how its first entry comes about. */
function blockTex({ slice }: Step, { i, integrals, block }: ElementPart): string {
  const [a, b, c, d] = block.map((entry) => numberTex(entry, DIGITS));
  const where = r`\text{on } {[${pointTex(slice, i)},\, ${pointTex(slice, i + 1)}]}\!:\; `;
  const first = checkedLine(r`\text{its first entry}`, minus(over(-1, spacingOf(slice)), integrals[0]), block[0]);
  return r`${where}\begin{pmatrix}${a}&${b}\\${c}&${d}\end{pmatrix}\newline ${first}`;
}

function gaussTex({ result }: Step, { points }: ElementPart): string {
  const list = (term: 'x' | 'q' | 'p'): string =>
    `(${points.map((point) => numberTex(point[term], USUAL_DIGITS)).join(r`,\;`)})`;
  return listed(
    r`\text{At its Gauss points}`,
    `${result.reading.names.tex.x} = ${list('x')}`,
    `q = ${list('q')}`,
    `p = ${list('p')}`,
    r`\text{with the weights } \tfrac h{18}\,(5,\, 8,\, 5)`,
  );
}

/** What each condition does to G. */
const endsTex = (step: Step, u: string): string =>
  listed(
    ...endPlaces(step).map(({ end, at, own, rule }) =>
      rule
        ? r`${u}'(${at}) = ${end.slopeTex(`${u}_${own}`)} \text{ in } G_${own}`
        : `G_${own} = ${missTex(step.result, end, u, at)}`,
    ),
  );

function lines(step: Step<Hatted>): StepLine[] {
  const { result, iterate } = step;
  const { element } = iterate;
  const u = `{${result.reading.names.tex.u}}`;
  const j = helper(result, 'j');
  const weak = r`\textstyle G_i = -\int ${u}'\varphi_i' - \int f\varphi_i + [${u}'\varphi_i]_a^b`;
  return [
    { phase: 'element', general: listed(r`\textstyle ${u} = \sum ${u}_i\,\varphi_i`, weak) },
    {
      phase: 'element',
      general: r`\textstyle L_{i${j}} = -\int \varphi_${j}'\varphi_i' - \int (q\,\varphi_${j} + p\,\varphi_${j}')\,\varphi_i`,
      details: element && [gaussTex(step, element)],
      numbers: element && blockTex(step, element),
    },
    systemLine(step, [endsTex(step, u)]),
    moveLine(step),
  ];
}

const { correction, move } = correctingPhases;

export const galerkin: Presenter<Hatted, 'element' | 'correction' | 'move'> = {
  dash: 'shortdash',
  phases: {
    element: {
      caption: ({ k, slice, iterate }) =>
        `Curve ${k} is a sum of ${slice.x.length} weighted hats.${iterate.element ? ' Each element, like the marked one, adds a 2 by 2 block to L.' : ''}`,
      marks: elementMarks,
    },
    correction: {
      ...correction,
      marks: (stage, t) => [...allHats(stage, stage.iterate.u), ...correction.marks(stage, t)],
    },
    move: {
      ...move,
      marks: (stage, t) => [
        ...allHats(stage, blend(stage.iterate.u, stage.slice.curves[stage.k + 1], t)),
        ...move.marks(stage, t),
      ],
    },
  },
  widened: withZero,
  lines,
  columns: curveColumns,
};
