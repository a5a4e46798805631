import type { Collocated } from '../../methods/collocation';
import { meantPoint } from '../../numerics/mesh';
import { placesBetween, polynomialAt } from '../../numerics/polynomial';
import { numberTex } from '../../scene/equation';
import { short } from '../common/format';
import { arrowsBetween, blend, strongLine } from '../figure/phaseMarks';
import { dots, type Mark } from '../plot/marks';
import type { Points } from '../plot/thin';
import { correctingPhases, moveLine, systemLine } from './correcting';
import { curveColumns } from './curves';
import { endPlaces } from './endRows';
import { pointDigits } from './mesh';
import { largestResidual, MOST_DOTS, residualMarks, withBand } from './residualBand';
import { inFull } from './share';
import { helper, listed, missTex, r } from './tex';
import type { Presenter, Stage, Step, StepLine } from './types';

/** About so many places draw a smooth polynomial. */
const PLACES = 300;
/** The panel lists up to so many points. */
const LISTED = 9;

function outlineOf({ nodes }: Collocated, values: Float64Array): Points {
  const x = placesBetween(nodes, Math.ceil(PLACES / (values.length - 1)));
  return { x, y: polynomialAt(nodes, values, x) };
}

const pointMarks = ({ iterate: { nodes }, tone }: Stage<Collocated>, values: Float64Array): Mark[] =>
  values.length <= MOST_DOTS ? [dots(nodes.x, values, { name: 'collocation points', tone, size: 8 })] : [];

const placeTex = ({ nodes: { x } }: Collocated, i: number): string => numberTex(meantPoint(x, i), pointDigits(x, i));

function pointsLine({ result, iterate }: Step<Collocated>): StepLine {
  const { points, degree } = result.job.settings;
  const x = `{${result.reading.names.tex.x}}_i`;
  const n = helper(result, 'n');
  const formula = {
    chebyshev: r`\tfrac{a + b}2 - \tfrac{b - a}2 \cos\tfrac{(i - 1)\pi}{${n}}`,
    uniform: r`a + (i - 1)\tfrac{b - a}{${n}}`,
  }[points];
  const all = Array.from(iterate.nodes.x, (_, i) => placeTex(iterate, i));
  const shown = all.length <= LISTED ? all : [...all.slice(0, 3), r`\dots`, ...all.slice(-2)];
  return {
    phase: 'residual',
    general: listed(`${x} = ${formula}`, `${n} = ${degree}`),
    details: [`${x} = ${shown.join(r`,\allowbreak\;`)}`],
  };
}

function lines(step: Step<Collocated>): StepLine[] {
  const { result, iterate } = step;
  const { names } = result.reading;
  const u = `{${names.tex.u}}`;
  const y = helper(result, 'y');
  const ends = endPlaces(step).map(({ end, at }, side) => {
    const i = side ? `{${helper(result, 'n')}+1}` : '1';
    return listed(`G_${i} = ${missTex(result, end, u, at)}`, r`(L\boldsymbol ${y})_${i} = ${end.sideTex(y, at)}`);
  });
  const details = [
    r`(L\boldsymbol ${y})_i = ${y}''({${names.tex.x}}_i) - p_i\,${y}'({${names.tex.x}}_i) - q_i\,${y}_i`,
    r`${y} \text{ is the polynomial through the } ${y}_i`,
    ...ends,
  ];
  return [
    pointsLine(step),
    systemLine(step, details, `G_i = ${u}''({${names.tex.x}}_i) - f_i`),
    moveLine(step, { of: ({ atNodes }) => atNodes.u, placeTex: (i) => placeTex(iterate, i) }),
  ];
}

function residualCaption(step: Step<Collocated>): string {
  const { k, iterate } = step;
  const count = iterate.nodes.x.length;
  const opening = `Curve ${k} is the polynomial through ${count} points.`;
  if (!Number.isFinite(iterate.residual)) return opening;
  const anywhere = largestResidual(step);
  const inner =
    count > 3
      ? `up to ${short(iterate.residual, 2)} at the inner ones`
      : `${short(iterate.residual, 2)} in size at the inner one`;
  return `${opening} Its residual is ${inner}${anywhere === undefined ? '' : `, and up to ${short(anywhere, 2)} overall`}.`;
}

const { correction, move } = correctingPhases;

export const collocation: Presenter<Collocated, 'residual' | 'correction' | 'move'> = {
  dash: 'longdash',
  phases: {
    residual: {
      caption: residualCaption,
      marks: (stage, t) => [...residualMarks(stage, t), ...pointMarks(stage, stage.iterate.atNodes.u)],
    },
    correction: {
      ...correction,
      marks(stage, t) {
        const { iterate, next } = stage;
        const { nodes, atNodes } = iterate;
        const full = next && { x: nodes.x, y: inFull(iterate, atNodes.u, next.atNodes.u) };
        const arrows = full ? [arrowsBetween({ x: nodes.x, y: atNodes.u }, full, stage, t)] : [];
        return [...residualMarks(stage, 1), ...arrows, ...pointMarks(stage, atNodes.u)];
      },
    },
    move: {
      ...move,
      marks(stage, t) {
        const { iterate, next = iterate, tone } = stage;
        const values = blend(iterate.atNodes.u, next.atNodes.u, t);
        return [
          strongLine(outlineOf(iterate, values), move.moved?.(stage).text ?? '', tone),
          ...pointMarks(stage, values),
        ];
      },
    },
  },
  outline: (iterate) => outlineOf(iterate, iterate.atNodes.u),
  widened: withBand,
  lines,
  excuse({ finding }) {
    const factors = finding.collocation?.magnification;
    return (
      factors &&
      `At this degree, an error at uniform points can grow about ${short(factors.uniform, 1)} times between them; at Chebyshev points, about ${short(factors.chebyshev, 1)} times.`
    );
  },
  columns: curveColumns,
};
