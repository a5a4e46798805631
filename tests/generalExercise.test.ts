import { describe, expect, it } from 'vitest';
import { readScene } from '../src/scene/read';
import { answerKeyCsv, systemKeyAsked, systemKeyQuestion } from '../src/export/answerKey';
import { countOf } from '../src/scene/general/question';
import { formWords, givenWords, markWords, questionWords } from '../src/ui/general/exercise/words';
import { studyAnalyses } from '../src/worker/general/studyAnalyses';
import { CUBIC, QUARTER_WAVE, systemReadingOf, systemTaskFor, waves } from './exactSystems';
import { runSystem } from '../src/methods/general/run';

/** y = x²(1 − x)², which Runge–Kutta 4 integrates exactly. */
const BEAM = { f: "y'''' = 24", conditions: "y(0)=0; y'(0)=0; y(1)=0; y'(1)=0", N: 5 };
/** Two Euler steps from v(0) = s give u = s/2, s and v = s, 3s/4. */
const BY_HAND = { ...waves(1), conditions: 'u(0)=0; v(1)=3', N: 3, integrator: 'euler', start: 'v=1' };

const askedOf = (scene) => systemKeyAsked(systemReadingOf(scene));

function marking(scene, given?) {
  const asked = askedOf(scene);
  const wanted = asked.lists.find((list) => !given || countOf(list) === given.length);
  const [{ values, mark }] = studyAnalyses.marked({
    job: asked.job,
    question: { ...systemKeyQuestion(asked), ...wanted },
    given,
  });
  return { values, question: questionWords(asked), verdict: mark && (markWords(mark, wanted, asked) ?? 'Right') };
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('a question about numbers', () => {
  it('asks for the free values in order', () => {
    const scene = { ...BEAM, ask: 'slope' };
    expect(marking(scene)).toMatchObject({
      question: 'With which y″(0) and y‴(0) does trajectory 1 set out? Give them in that order.',
      values: near([2, -12]),
    });
    expect(marking(scene, [2.0004, -12]).verdict).toBe('Right');
    expect(marking(scene, [2, 12]).verdict).toBe('Entry 2, y‴(0), is off. Check the sign.');
    expect(marking(scene, [2.002, -12]).verdict).toMatch(/^Entry 1, y″\(0\), is off. That is close/);
    expect(marking(scene, [7, 7]).verdict).toMatch(/^Entries 1 and 2, .* none of the usual slips/);
  });

  it('asks for each unknown in turn, without what is fixed', () => {
    expect(marking({ ...BY_HAND, ask: 'next' })).toMatchObject({
      question: 'Find trajectory 1: u at x = 0.5 and 1; then v at x = 0, 0.5 and 1.',
      values: near([2, 4, 4, 4, 3]),
    });
    expect(marking({ ...BY_HAND, ask: 'limit' }).values).toEqual(near([2, 4, 4, 4]));
    expect(marking({ ...BY_HAND, ask: 'limit' }, [0, 2, 4, 4, 4, 3]).verdict).toBe('Right');
    expect(marking({ ...BY_HAND, ask: 'limit', at: '0.25' }).values).toEqual(near([1, 4]));
  });

  it.each([
    [[4, 2, 4, 4, 3], 'point by point'],
    [[4, 2, 3, 4, 4], 'reversed'],
    [[1.5, 3, 3, 3, 2.25], 'That is the correction'],
    [[0.5, 1, 1, 1, 0.75], 'That is iterate 0'],
    [[1.625, 3.25, 3.25, 3.25, 2.4375], 'Picard’s rule'],
    [
      [Math.sin(0.5), Math.sin(1), 1, Math.cos(0.5), Math.cos(1)].map((value) => (3 * value) / Math.cos(1)),
      'the exact solution',
    ],
  ])('names the slip that gives %j', (given, slip) => {
    expect(marking({ ...BY_HAND, ask: 'next' }, given).verdict).toContain(slip);
  });

  it('asks for an unknown end last, and names places by their shares', () => {
    const { question, values } = marking({ ...QUARTER_WAVE, ask: 'limit', method: 'relaxation', N: 3 });
    expect(question).toBe('Find the method’s limit: y at 50% and 100% of the interval; then T.');
    expect(values).toEqual(near([Math.SQRT1_2, 1, 4 * Math.tan(Math.PI / 8)]));
    expect(marking({ ...QUARTER_WAVE, ask: 'limit', at: 2 }).values).toBeUndefined();
  });

  it('takes 0 for an unknown that is only round-off', () => {
    const scene = { f: "u' = u; v' = (0.1u + 0.2u) - 0.3u", conditions: 'u(1)=1; v(0)=0', N: 3, ask: 'limit', at: 1 };
    expect(marking(scene, [1, 0]).verdict).toBe('Right');
    expect(marking(scene, [1, 1e-6]).verdict).toMatch(/^Entry 2/);
  });

  it('has no answer where the run fails, and is refused where nothing is free', () => {
    expect(marking({ f: "y' = y^2", conditions: 'y(1)=1', start: 'y=50', ask: 'limit' }).values).toBeUndefined();
    expect(readScene({ f: "y' = y", conditions: 'y(0)=1', ask: 'slope' }).messages.get('ask').text).toMatch(
      /already the answer/,
    );
  });

  it('gives all of z to step from', () => {
    const scene = { ...CUBIC, ask: 'next', method: 'relaxation', N: 3, guess: 'x^2' };
    expect(givenWords(askedOf(scene), runSystem(systemTaskFor(scene)).iterates, [2])).toBe(
      'Curve 0 has y = (0; 0.25; 1), y′ = (0; 1; 2) and y″ = (2; 2; 2).',
    );
  });
});

describe('a question about formulas', () => {
  function verdictOn(answer, problem: object = waves(1000)) {
    const asked = askedOf({ ...problem, ask: 'solution', answer });
    const [{ mark }] = studyAnalyses.markedForm({ job: asked.job, form: asked.reading.general.answer });
    return formWords(mark, asked) ?? 'Right';
  }

  it.each([
    ['u = 1000 sin(x); v = cos(x)/1000', /^Right$/],
    ['u = 1000 sin(x); v = -cos(x)/1000', /^Check the sign of v\.$/],
    ['u = 1000 sin(x); v = cos(x)/1001.5', /^The formula for v is off. That is close/],
    ['u = 1000 sin(x); v = 0', /^The formula for v is off. It is furthest off near x = 0. Your answer misses v\(1\)/],
    ['u = 1000 x; v = cos(x)/1000', /^The formula for u is off. .* x = 1. Your answer meets the conditions/],
    ['u = sqrt(x - 0.5); v = 0', /^The formulas for u and v are off. That for u has no finite value/],
  ])('marks %s', (answer, verdict) => expect(verdictOn(answer)).toMatch(verdict));

  it('compares on the solution’s own interval, and does not judge conditions at an unknown end', () => {
    expect(verdictOn('sin(x)', QUARTER_WAVE)).toBe('Right');
    const line = { ...QUARTER_WAVE, f: "y' = 1", conditions: 'y(0)=0; y(T)=2' };
    expect(verdictOn('2x', line)).toBe('It is furthest off near x = 2.');
  });
});

it('writes a key with each variant’s numbers under their names', () => {
  const variants = ['Ada', 'Bo', 'Cy'].map((name) => {
    const reading = systemReadingOf({ ...BEAM, f: "y'''' = 24c", 'p.c': 'random(1;9;1)', seed: name, ask: 'slope' });
    const asked = systemKeyAsked(reading);
    const [entry] = studyAnalyses.keyEntry({ job: asked.job, question: systemKeyQuestion(asked) });
    return { name, repeated: false, link: '', reading, entry };
  });
  const [head, ...rows] = answerKeyCsv(variants).trim().split('\r\n');
  expect(head).toContain(`"c","y'' at the start of iterate 1","y''' at the start of iterate 1","status"`);
  for (const [, c, ...rest] of rows.map((row) => row.split(',')))
    expect(rest.slice(0, 3)).toEqual([`${2 * +c}`, `${-12 * +c}`, '"ok"']);
});
