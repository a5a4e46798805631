import { expect, test } from 'vitest';
import { scaleOf } from './scale';
import { signedLogTicks } from './signedLog';

test('a signed logarithmic axis gives equal factors equal room, on both sides of 0', () => {
  const axis = { range: [-1e40, 1e40], title: 'E', signedLog: 1e30 };
  const { y } = scaleOf({ x: axis, y: axis }, { width: 400, height: 400, zoom: 1 });
  expect(y.toPixel(1e34) - y.toPixel(1e36)).toBeCloseTo(y.toPixel(-1e38) - y.toPixel(-1e36), 4);
  expect(y.fromPixel(y.toPixel(-3e33)) / -3e33).toBeCloseTo(1, 10);
});

test('its ticks are round, however far it is zoomed', () => {
  expect(signedLogTicks([-1e40, 1e40], 1e30)).toEqual([-1e38, -1e34, 0, 1e34, 1e38]);
  const zoomed = signedLogTicks([480, 490], 10);
  expect(zoomed.length).toBeGreaterThan(3);
  expect(zoomed.filter((tick) => !Number.isInteger(2 * tick))).toEqual([]);
});
