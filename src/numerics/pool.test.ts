import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyOf, readyChunk, wholeZeros, zeros } from './pool';

const order = fc.tuple(fc.constantFrom(zeros, wholeZeros), fc.oneof(fc.nat(9), fc.nat(20_000)), fc.boolean());

test('each array starts as zeros, and no other writes into it', () =>
  fc.assert(
    fc.property(fc.array(order, { maxLength: 40, size: 'max' }), (orders) => {
      const arrays = orders.map(([make, length, pause], i) => {
        if (pause && i % 10 === 0) readyChunk();
        const array = make(length);
        expect([array.length, array.every((entry) => entry === 0)]).toEqual([length, true]);
        return array.fill(i + 1);
      });
      expect(arrays.every((array, i) => array.every((entry) => entry === i + 1))).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  ));

test('a copy keeps every bit', () => expect([...copyOf([-0, NaN, 0.1])]).toEqual([-0, NaN, 0.1]));

test('handing one buffer to another thread does not end the supply', () => {
  const { buffer } = zeros(3);
  structuredClone(buffer, { transfer: [buffer] });
  expect([...zeros(3)]).toEqual([0, 0, 0]);
});
