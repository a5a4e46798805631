import { expect, test } from 'vitest';
import { proseOf } from '../src/lessons/prose';

/** `claims` has a check for each piece of the lessons' words. Every page needs one, and every piece a page. */
export function holdToClaims(lessons, claims, argumentsOf = (scene) => [scene]) {
  const pages = lessons.flatMap(({ name, pages }) =>
    pages.map((scene, i) => ({ name, number: i + 1, scene, words: proseOf(scene).join(' ') })),
  );

  test.each(pages)('page $number of $name says only what its scene shows', ({ scene, words }) => {
    const pieces = Object.keys(claims).filter((piece) => words.includes(piece));
    expect(pieces, 'The page needs a claim.').not.toEqual([]);
    for (const piece of pieces) claims[piece](...argumentsOf(scene));
  });

  test('every claim quotes a page', () => {
    expect(Object.keys(claims).filter((piece) => !pages.some(({ words }) => words.includes(piece)))).toEqual([]);
  });
}
