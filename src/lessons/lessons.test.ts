import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { factsOf, factsOfRun } from '../analysis/facts';
import { rootRun } from '../analysis/roots';
import { compile } from '../expression/compile';
import { patched } from '../scene/keys';
import { readScene } from '../scene/read';
import { taskOf } from '../solve/instantiate';
import { lessons } from './lessons';
import { proseOf } from './prose';
import { isClose, questionKinds } from './questions';
import released from './released.json';

function factsFor(scene) {
  const { roots, job } = readScene(scene);
  return roots ? factsOfRun(rootRun(compile(roots.job.code, new Map()), roots.job.settings)) : factsOf(taskOf(job));
}

describe.each(lessons)('$title', ({ pages }) => {
  test.each(pages.map((page, i) => ({ ...page, number: i + 1 })))(
    'page $number reads, and its words agree with the solver',
    (page) => {
      const { scene, question, aim } = page;
      expect(readScene(scene)).toMatchObject({ messages: new Map(), notes: [] });
      for (const [, maths] of proseOf(page)
        .join(' ')
        .matchAll(/\$(.*?)\$/g))
        katex.renderToString(maths);
      const facts = factsFor(scene);
      if (aim) expect(Math.abs(facts.misses[0])).toBeGreaterThan(5 * aim.within);
      if (!question) return expect(facts.outcome).toBe('converged');
      const { options, judge } = questionKinds[question.kind];
      const { right, finding } = judge(facts, question.versus && factsFor(patched(scene, question.versus)));
      expect(options[right]).toBe(question.assumes);
      expect(finding).not.toMatch(/NaN|undefined/);
      if (options.length === 0)
        expect(facts.slopes.slice(0, 2).map((slope) => isClose(slope, facts))).toEqual([false, true]);
    },
  );
});

/** A page may change its words, and which panels it hides. */
test.each(Object.entries(released))(
  'links to the pages of %s still open the same scene and question',
  (name, pages) => {
    const now = lessons
      .find((lesson) => lesson.name === name)
      .pages.map(({ scene, question }) => ({
        scene: patched(scene, { hide: undefined }),
        question: question && { kind: question.kind, versus: question.versus, assumes: question.assumes },
      }));
    expect(now.slice(0, pages.length)).toEqual(pages);
  },
);
