import type { JSX } from 'react';
import { drawable, isInSight } from './clip';
import { dashes, LABEL_SIZE, type Mark } from './marks';
import type { Scale } from './scale';
import type { Points } from './thin';

/** Enough for a curve in motion. */
const MOVING_POINTS = 300;

/** In pixels. Painting a stroke costs by its corners, and a smooth curve needs only a few dozen. */
const SAG = 0.25;
const LONGEST_RUN = 24;

/** Whether a straight line from corner `from` to point `to` passes all the points in between. */
function passes(x: number[], y: number[], from: number, to: number): boolean {
  const dx = x[to] - x[from];
  const dy = y[to] - y[from];
  const allowed = SAG * Math.sqrt(dx * dx + dy * dy);
  for (let i = from + 1; i < to; i++) {
    if (!(
      Math.abs((x[i] - x[from]) * dy - (y[i] - y[from]) * dx) <= allowed &&
      (x[i] - x[from]) * (x[to] - x[i]) + (y[i] - y[from]) * (y[to] - y[i]) >= 0
    ))
      return false;
  }
  return true;
}

const tenths = (pixel: number): number => Math.round(10 * pixel) / 10;

function traced(mark: Points, scale: Scale): string {
  const points = drawable(mark, scale, Math.min(MOVING_POINTS, Math.floor(scale.inner)));
  const x: number[] = [];
  const y: number[] = [];
  for (let i = 0; i < points.y.length; i++) {
    x.push(scale.x.toPixel(points.x[i]));
    y.push(scale.y.toPixel(points.y[i]));
  }
  let path = '';
  for (let i = 0, corner = -1; i < y.length; i++) {
    if (!Number.isFinite(x[i] + y[i])) corner = -1;
    else if (corner < 0 || i - corner > LONGEST_RUN || !passes(x, y, corner, i + 1)) {
      path += `${corner < 0 ? 'M' : 'L'}${tenths(x[i])} ${tenths(y[i])}`;
      corner = i;
    }
  }
  return path;
}

/** In a drag, the solution and the miss curve are the same at every move. */
const paths = new WeakMap<Points['y'], { x: Points['x']; scale: Scale; path: string }>();

export function pathOf({ x, y }: Points, scale: Scale): string {
  const known = paths.get(y);
  if (known?.x === x && known.scale === scale) return known.path;
  const path = traced({ x, y }, scale);
  paths.set(y, { x, scale, path });
  return path;
}

function shapeOf(mark: Mark, key: number, scale: Scale): JSX.Element {
  const [colour, { zoom }] = [`var(--${mark.tone})`, scale];
  if (mark.kind === 'line') {
    const dash = mark.dash && dashes[mark.dash].map((length) => length * zoom).join();
    return (
      <path
        key={key}
        d={pathOf(mark, scale)}
        fill="none"
        stroke={colour}
        strokeOpacity={mark.opacity}
        strokeWidth={mark.width * zoom}
        strokeDasharray={dash}
      />
    );
  }
  if (mark.kind === 'dots') {
    const paint = mark.hollow ? { fill: 'var(--paper)', stroke: colour } : { fill: colour, stroke: 'var(--paper)' };
    return (
      <g key={key} {...paint} opacity={mark.opacity} strokeWidth={(mark.hollow ? 2 : 1) * zoom}>
        {Array.from(
          mark.x,
          (x, i) =>
            scale.y.holds(mark.y[i]) &&
            scale.x.holds(x) && (
              <circle key={i} cx={scale.x.toPixel(x)} cy={scale.y.toPixel(mark.y[i])} r={(mark.size * zoom) / 2} />
            ),
        )}
      </g>
    );
  }
  const size = (mark.size ?? LABEL_SIZE) * zoom;
  const [x, y] = [scale.x.toPixel(mark.x), scale.y.toPixel(mark.y) + size * 0.31];
  return (
    <text
      key={key}
      x={x || 0}
      y={y || 0}
      fill={colour}
      fontSize={size}
      textAnchor={mark.anchor ?? 'middle'}
      fontWeight={mark.bold ? 700 : undefined}
    >
      {mark.text}
    </text>
  );
}

/** Marks as plain SVG, which keeps up with a pointer where plotly does not. */
export function Layer({ marks, scale }: { marks: Mark[]; scale: Scale }): JSX.Element {
  const { margin, inner, width, height } = scale;
  const area = { x: margin.l, y: margin.t, width: inner, height: height - margin.t - margin.b };
  return (
    <svg className="plot-layer" width={width} height={height} aria-hidden="true">
      {/* An inner viewport clips more cheaply than a clip path. */}
      <svg {...area} viewBox={Object.values(area).join(' ')}>
        {marks.map((mark, i) => mark.kind !== 'label' && shapeOf(mark, i, scale))}
      </svg>
      {marks.map((mark, i) => mark.kind === 'label' && isInSight(mark, scale) && shapeOf(mark, i, scale))}
    </svg>
  );
}
