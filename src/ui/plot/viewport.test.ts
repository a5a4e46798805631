import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWindow, windowText } from '../../scene/window';
import { drawable } from './clip';
import { line } from './marks';
import { valuesAt } from './reading';
import { scaleOf } from './scale';
import { framed, moved, zooming } from './viewport';

const SIZE = { width: 600, height: 400, zoom: 1 };
const frameOf = (x, y, log = false) => ({ x: { range: x, title: 'x' }, y: { range: y, title: 'u', log } });
const pixel = fc.record({ x: fc.integer({ min: 60, max: 580 }), y: fc.integer({ min: 30, max: 350 }) });

test('a zoom keeps the value under the pointer, on a logarithmic axis too', () => {
  fc.assert(
    fc.property(pixel, fc.double({ min: 0.2, max: 5, noNaN: true }), fc.boolean(), (at, factor, log) => {
      const frame = frameOf([-1, 3], [1e-3, 10], log);
      const before = scaleOf(frame, SIZE);
      const after = scaleOf(framed(frame, moved(before, zooming(at, factor))), SIZE, before.margin);
      expect(after.x.toPixel(before.x.fromPixel(at.x))).toBeCloseTo(at.x, 6);
      expect(after.y.toPixel(before.y.fromPixel(at.y))).toBeCloseTo(at.y, 6);
    }),
    { seed: 1 },
  );
});

test.each([3, 1 / 3])('however often it is zoomed by %f, the link holds the window to a pixel', (factor) => {
  let frame = frameOf([0, 1], [1e5, 1e5 + 7]);
  for (let count = 0; count < 800; count++) {
    const viewport = moved(scaleOf(frame, SIZE), zooming({ x: 300, y: 200 }, factor));
    const read = readWindow(windowText(viewport));
    frame = framed(frame, read);
    for (const side of ['x', 'y'])
      expect(Math.abs(read[side][0] - viewport[side][0])).toBeLessThan(1e-3 * (read[side][1] - read[side][0]));
  }
});

test('a stroke whose ends are far out of sight keeps its place', () => {
  const scale = scaleOf(frameOf([0.5, 0.500001], [1, 1.000002]), SIZE);
  const { x, y } = drawable({ x: Float64Array.of(0, 1, 2), y: Float64Array.of(0, 2, 9) }, scale);
  const kept = [...x.keys()].filter((i) => Number.isFinite(x[i]));
  expect(kept).toHaveLength(2);
  expect(x[kept[0]]).toBeLessThan(0.5);
  expect(x[kept[1]]).toBeGreaterThan(0.500001);
  for (const i of kept) expect(y[i]).toBeCloseTo(2 * x[i], 12);
});

test('values are read at a computed point, and one between points is called so', () => {
  const scale = scaleOf(frameOf([0, 1], [0, 2]), SIZE);
  const style = { tone: 'ink', width: 1 };
  const marks = [
    line([0, 0.5, 1], [0, 0.25, 1], { ...style, name: 'near' }),
    line([0, 0.4, 1], [2, 2, 1.4], { ...style, name: 'other' }),
    line([0, 1], [1, 1], { ...style, name: 'known', at: (x) => 1 + x * (1 - x) }),
    line([0, 1], [0.3, 0.3], { ...style, name: 'arrow', aid: true }),
  ];
  expect(valuesAt(marks, { x: scale.x.toPixel(0.6), y: scale.y.toPixel(0.3) }, scale)).toMatchObject({
    x: 0.5,
    values: [
      { name: 'other', y: expect.closeTo(1.9), between: true },
      { name: 'known', y: 1.25, between: false },
      { name: 'near', y: 0.25, between: false },
    ],
  });
});
