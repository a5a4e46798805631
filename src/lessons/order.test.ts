import { expect, test } from 'vitest';
import { keys } from '../scene/keys';
import { readScene } from '../scene/read';
import { symbolsInTex } from '../ui/glossary/letters';
import { glossaryOf } from '../ui/glossary/meanings';
import { piecesOf } from './glossary/find';
import { course } from './lessons';
import { proseOf, runsOf } from './prose';
import { questionKinds } from './questions';

const pages = course.flatMap(({ name, pages }) => pages.map((page, i) => ({ ...page, place: `${name} ${i + 1}` })));

const someFacts = { outcome: 'converged', steps: 1, slopes: [0, 1], misses: [2, 1], solutions: 1 };

/** With the options and the solver's answer, where the student meets them. */
function wordsOf(page) {
  if (!page.predict || page.predict === 'aim') return proseOf(page);
  const { options, judge } = questionKinds[page.predict];
  return proseOf(page).toSpliced(2, 0, ...options, judge(someFacts, someFacts).finding);
}

const namesIn = ({ text, maths }) =>
  maths ? symbolsInTex(text) : piecesOf(text).flatMap(({ term, symbol }) => term?.name ?? symbol ?? []);

test('each term and symbol first appears where a page defines it', () => {
  const known = new Set();
  const early = [];
  for (const page of pages) {
    for (const run of wordsOf(page).flatMap((prose) => runsOf(prose))) {
      for (const name of namesIn(run)) {
        if (!known.has(name) && !run.defined) early.push(`${name} in ${page.place}`);
        known.add(name);
      }
    }
  }
  expect(early).toEqual([]);
  expect(known.size).toBeGreaterThan(60);
});

test.each(pages)('every symbol of $place can explain itself', async (page) => {
  const maths = proseOf(page)
    .flatMap((prose) => runsOf(prose))
    .filter((run) => run.maths);
  const glossary = await glossaryOf({ reading: readScene(page) });
  expect(maths.flatMap(namesIn).filter((symbol) => glossary.symbol(symbol).length === 0)).toEqual([]);
});

/** The words by which a page introduces a panel or a view. */
const introductions = {
  solution: 'The dashed curve',
  player: 'the player under the figure',
  outcome: 'The outcome',
  step: '“This step”',
  tools: 'The switch on the figure',
  tabs: 'tabs above the view',
  table: 'The table',
  miss: 'the graph of $E$',
  roots: 'any function $F$',
  ...Object.fromEntries(
    ['Sensitivity', 'Compare', 'Linearization', 'Convergence', 'Equivalence', 'Mesh', 'Branches'].map((title) => [
      title.toLowerCase(),
      `${title} view`,
    ]),
  ),
};

test.each(Object.entries(introductions))('the first page to show %s introduces it', (name, words) => {
  const first = pages.find((page) => {
    const { hidden, view } = readScene(page);
    const shows = (panel) => !hidden.includes(panel) || page.reveal?.includes(panel);
    return keys.view.choices.includes(name) ? view === name && shows('views') : shows(name);
  });
  expect(proseOf(first).join(' ').replaceAll('*', '')).toContain(words);
});
