import { describe, expect, test } from 'vitest';
import { factsOf, factsOfRun } from '../analysis/facts';
import { systemFactsOf } from '../analysis/general/facts';
import { rootRun } from '../analysis/roots';
import { compile } from '../expression/compile';
import { patched } from '../scene/keys';
import { without, WORDS_KEYS } from '../scene/lecture';
import { sceneFromLink } from '../scene/link';
import { pack, unpack } from '../scene/packing';
import { readScene } from '../scene/read';
import { systemTaskOf } from '../solve/general/instantiate';
import { taskOf } from '../solve/instantiate';
import { isPlainMaths } from '../ui/guide/maths';
import { cures } from './cures';
import { lessons } from './lessons';
import { proseOf, runsOf } from './prose';
import { isClose, questionKinds } from './questions';
import released from './released.json';

function factsFor(scene) {
  const { roots, job, general } = readScene(scene);
  if (general) return systemFactsOf(systemTaskOf(general.job));
  return roots ? factsOfRun(rootRun(compile(roots.job.code, new Map()), roots.job.settings)) : factsOf(taskOf(job));
}

const rivalOf = ({ against }) => against && sceneFromLink(against);

describe.each(lessons)('$title', ({ pages }) => {
  test.each(pages.map((page, i) => ({ page, number: i + 1 })))(
    'page $number reads, and its words agree with the solver',
    ({ page }) => {
      expect(readScene(page)).toMatchObject({ messages: new Map(), notes: [] });
      const runs = [page.title ?? '', ...proseOf(page)].flatMap((prose) => runsOf(prose));
      expect(runs.filter(({ text, maths }) => (maths ? !isPlainMaths(text) : text.includes('$')))).toEqual([]);
      const facts = factsFor(page);
      if (page.predict === 'aim') expect(Math.abs(facts.misses[0])).toBeGreaterThan(5 * page.within);
      // The cures are shown on runs that fail, and their tests say how.
      if (cures.pages.includes(page)) return;
      if (!page.predict || page.predict === 'aim') return expect(facts.outcome).toBe('converged');
      const { options, judge, fits } = questionKinds[page.predict];
      const other = page.against && factsFor(patched(page, rivalOf(page)));
      const { right, finding } = judge(facts, other);
      expect(fits(facts, other)).toBe(true);
      expect(options[right]).toBe(page.assumes);
      expect(finding).not.toMatch(/NaN|undefined/);
      if (options.length === 0)
        expect(facts.slopes.slice(0, 2).map((slope) => isClose(slope, facts))).toEqual([false, true]);
    },
  );

  test('it can be copied into a link, whole', () =>
    expect(unpack(pack({ title: 'A copy', pages })).pages).toEqual(pages));
});

test.each([
  ['next-slope', { method: 'relaxation' }],
  ['next-side', { method: 'relaxation' }],
  ['curve-one', {}],
  ['more-steps', { max: '1' }, {}],
  ['more-steps', {}],
  ['same-slope', {}, { method: 'relaxation' }],
  ['final-error', { N: '11' }, { N: '101' }],
  ['trust', { f: '-4e^u', left: '0', right: '0' }],
  ['solutions', { f: '-pi^2 u', left: '0', right: '0' }],
])('the prediction %s is not judged on %j, where no option is true', (kind, scene, other) =>
  expect(questionKinds[kind].fits(factsFor(scene), other && factsFor(other))).toBe(false),
);

test.each([{ max: '1' }, { f: "-4000u'", integrator: 'euler', N: '201', slope: '1', b: '10' }])(
  '%j ends in none of the named ways',
  (scene) => {
    const { options, judge } = questionKinds.outcome;
    expect(options[judge(factsFor(scene)).right]).toBe('None of these');
  },
);

/** A page may change its words, and which panels it hides. */
test.each(Object.entries(released))(
  'links to the pages of %s still open the same scene and question',
  (name, pages) => {
    const now = lessons
      .find((lesson) => lesson.name === name)
      .pages.map((page) => ({
        scene: without(page, [...WORDS_KEYS, 'hide']),
        question: [undefined, 'aim'].includes(page.predict)
          ? undefined
          : { kind: page.predict, versus: rivalOf(page), assumes: page.assumes },
      }));
    expect(now.slice(0, pages.length)).toEqual(pages);
  },
);
