import { useEffect, type JSX } from 'react';
import { short } from '../common/format';
import { toned } from '../common/theme';
import type { Mark } from './marks';
import { valuesAt } from './reading';
import { sharedDigits, type Pixel, type Scale } from './scale';
import { areaOf, nearestIn } from './viewport';

interface Props {
  marks: Mark[];
  scale: Scale;
  cursor: Pixel;
  onRead?: (x: number | undefined) => void;
}

/** Of a computed value, and of one that is only read off the picture. Zooming in adds to both. */
const DIGITS = { computed: 6, read: 3 };
const AWAY = 16;

/** The values under the pointer, or under the keyboard's cursor. */
export function Readout({ marks, scale, cursor, onRead }: Props): JSX.Element {
  const area = areaOf(scale);
  const at = nearestIn(area, cursor);
  const { x, values } = valuesAt(marks, at, scale);
  useEffect(() => onRead?.(x), [x, onRead]);
  useEffect(() => () => onRead?.(undefined), [onRead]);

  const { frame } = scale;
  const text = (value: number, side: keyof Pixel, digits: number): string =>
    short(value, Math.min(15, digits + sharedDigits(frame[side].range)));
  const left = scale.x.toPixel(x);
  // It keeps to the wider side of the pointer, which is also clear of a finger.
  const place = {
    ...(at.x < scale.width / 2 ? { left: at.x + AWAY } : { right: scale.width - at.x + AWAY }),
    ...(at.y < scale.height / 2 ? { top: at.y } : { bottom: scale.height - at.y }),
  };
  return (
    <>
      <svg className="plot-cursor" width={scale.width} height={scale.height} aria-hidden="true">
        <path d={`M${left} ${area.top}V${area.bottom}`} />
        {values.length === 0 && <path d={`M${area.left} ${at.y}H${area.right}`} />}
        {values.map(({ y, tone }, i) => (
          <circle key={i} cx={left} cy={scale.y.toPixel(y)} r={4} style={toned(tone)} />
        ))}
      </svg>
      <div className="readout" role="tooltip" style={place}>
        <p>
          <b>{frame.x.title}</b> = {text(x, 'x', DIGITS.computed)}{' '}
        </p>
        {values.map(({ name, tone, y, between }, i) => (
          <p key={i}>
            <b style={toned(tone)}>{/^\d+$/.test(name) ? `iterate ${name}` : name}</b>
            {between ? ': about ' : ': '}
            {text(y, 'y', between ? DIGITS.read : DIGITS.computed)}{' '}
          </p>
        ))}
        {values.length === 0 && (
          <p>
            <b>{frame.y.title}</b> = {text(scale.y.fromPixel(at.y), 'y', DIGITS.read)}
          </p>
        )}
      </div>
    </>
  );
}
