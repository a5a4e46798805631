import { useId, type JSX } from 'react';
import { dashes, LABEL_SIZE, type Mark } from './marks';
import type { Scale } from './scale';
import type { Points } from './thin';
import { drawable } from './traces';

/** Enough for a curve in motion. */
const MOVING_POINTS = 400;

export function pathOf(mark: Points, scale: Scale): string {
  const { x, y } = drawable(mark, scale, Math.min(MOVING_POINTS, Math.floor(scale.inner)));
  let [path, pen] = ['', 'M'];
  for (let i = 0; i < y.length; i++) {
    const [left, top] = [Math.round(10 * scale.x.toPixel(x[i])) / 10, Math.round(10 * scale.y.toPixel(y[i])) / 10];
    const drawn = Number.isFinite(left + top);
    if (drawn) path += `${pen}${left} ${top}`;
    pen = drawn ? 'L' : 'M';
  }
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
        opacity={mark.opacity}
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
  const clip = useId();
  const { margin, inner, width, height } = scale;
  return (
    <svg className="plot-layer" width={width} height={height} aria-hidden="true">
      <clipPath id={clip}>
        <rect x={margin.l} y={margin.t} width={inner} height={height - margin.t - margin.b} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>{marks.map((mark, i) => mark.kind !== 'label' && shapeOf(mark, i, scale))}</g>
      {marks.map((mark, i) => mark.kind === 'label' && shapeOf(mark, i, scale))}
    </svg>
  );
}
