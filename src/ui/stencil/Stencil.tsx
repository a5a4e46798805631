import type { JSX } from 'react';
import { pointInEffect } from '../../solve/point';
import type { Result } from '../../solve/result';
import { useLive } from '../../store/state';
import { positionIn } from '../../store/timeline';
import type { Scale } from '../plot/scale';
import { stepOf, tellingOf } from '../presenters/table';
import type { Step } from '../presenters/types';
import { pointsOfRow } from './points';
import { useLitPoint } from './useLitPoint';
import './stencil.css';

/** In pixels, for each character of a point's name. Neighbours that are closer than their names need go unnamed. */
const NAME_WIDTH = 9;

function Upright({ x, scale, className }: { x: number; scale: Scale; className: string }): JSX.Element | null {
  if (!scale.x.holds(x)) return null;
  const at = scale.x.toPixel(x);
  return <line className={className} x1={at} x2={at} y1={scale.margin.t} y2={scale.height - scale.margin.b} />;
}

function Points({ step, i, scale }: { step: Step; i: number; scale: Scale }): JSX.Element {
  const { result, slice, k, iterate } = step;
  const { zoom, margin } = scale;
  // While a linear system is being set up there is no curve yet, so its points stand on the axis.
  const unsolved = result.finding.direct && k === 0;
  const height = (j: number): number => (unsolved ? scale.frame.y.range[0] : iterate.u[j]);
  const inSight = pointsOfRow(step, i).filter((j) => scale.x.holds(slice.x[j]) && scale.y.holds(height(j)));
  const spacing = scale.x.toPixel(slice.x[1]) - scale.x.toPixel(slice.x[0]);
  const roomy = spacing > NAME_WIDTH * zoom * `${slice.unknown}${i + 2} `.length;
  return (
    <>
      <Upright x={slice.x[i]} scale={scale} className="stencil-line" />
      {inSight.map((j) => {
        const x = scale.x.toPixel(slice.x[j]);
        const y = scale.y.toPixel(height(j));
        const nameAt = y - margin.t < 20 * zoom ? y + 28 * zoom : y - 17 * zoom;
        return (
          <g key={j} className={j === i ? 'stencil-point own' : 'stencil-point'}>
            <circle cx={x} cy={y} r={(j === i ? 9 : 6.5) * zoom} strokeWidth={1.5 * zoom} />
            {(roomy || j === i) && (
              <text x={x} y={nameAt} fontSize={17 * zoom}>
                <tspan fontStyle="italic">{slice.unknown}</tspan>
                <tspan dy="0.3em" fontSize="0.75em">
                  {j + 1}
                </tspan>
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}

/** Lights a mesh point and its two neighbours on the figure, and marks the x that the linearization view looks at. */
export function Stencil({ result, scale }: { result: Result; scale: Scale }): JSX.Element | null {
  const k = useLive((state) => positionIn(result, state).k);
  const i = useLitPoint(result);
  const { view, point } = result.reading;
  const step = stepOf(result, k);
  if (!step || (i === undefined && view !== 'linearization')) return null;
  return (
    <svg className="plot-layer stencil" width={scale.width} height={scale.height} aria-hidden="true">
      {view === 'linearization' && (
        <Upright x={pointInEffect(result.history, point)} scale={scale} className="looked-at" />
      )}
      {i !== undefined && tellingOf(result).row && <Points step={step} i={i} scale={scale} />}
    </svg>
  );
}
