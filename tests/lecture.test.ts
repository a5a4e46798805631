import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { examples } from '../src/examples/examples';
import { lessons } from '../src/lessons/lessons';
import { runsOf } from '../src/lessons/prose';
import { solve } from '../src/library';
import { lectureText } from '../src/scene/lecture';
import { linkOf, sceneFromLink } from '../src/scene/link';
import { sceneFromFile } from '../src/scene/opening';
import { pack, unpack } from '../src/scene/packing';
import { withItsPage } from '../src/scene/place';
import { hashOf } from '../src/scene/random';
import { isPlainMaths } from '../src/ui/guide/maths';

const lecture = {
  title: 'Zoë’s $x$',
  pages: [
    { f: '2u', title: 'One', k: '1', phase: '2' },
    { N: '5', note: 'Two\nlines', later: 'kept' },
  ],
};
const opened = (data) => sceneFromFile(new Blob([typeof data === 'string' ? data : JSON.stringify(data)]));

function packed(text) {
  const body = Buffer.from(deflateSync(strToU8(text))).toString('base64url');
  return body + hashOf(body).toString(16).padStart(8, '0');
}

test('a lecture comes back whole from its link and from its file', async () => {
  expect(unpack(sceneFromLink(linkOf({ lecture: pack(lecture) })).lecture)).toEqual(lecture);
  expect(unpack((await opened(lectureText(lecture, 2))).lecture)).toEqual(lecture);
});

test('a stored link opens as it did', () => {
  const link =
    '#format=2&lecture=Rcq9CQIxGIDhVeTlyjQGbL4htLHyp0jxnR4Xk-MSOSEEXMMZHMNNnERS2T48hT7ON5cRa8hD9opwiJ_39_lKq-7RYZjcRRNyLPQI9s5_7oJiGBHWLV5damqpprBF2GAIMTfcL_EU_BA0YfAu64ww6pSp5_oDfd150de1';
  expect(unpack(sceneFromLink(link).lecture)).toEqual(lecture);
});

test('sixty pages of the lessons’ length make a link of under 20 000 characters', () => {
  const pages = lessons.flatMap((lesson) => lesson.pages).slice(0, 60);
  expect(pages).toHaveLength(60);
  expect(pack({ title: '', pages }).length).toBeLessThan(20_000);
});

test('a page opens paused as it was saved, and a change in the link stays out of the lecture', () => {
  const place = { lecture: pack(lecture) };
  expect(withItsPage(place, [])).toEqual({ ...lecture.pages[0], ...place, page: '1' });
  expect(withItsPage({ ...place, page: '2', seed: 'a' }, [])).toEqual({
    ...lecture.pages[1],
    ...place,
    k: '0',
    page: '2',
    seed: 'a',
  });
  expect(withItsPage({ lecture: pack({ title: '', pages: [{ seed: 'own' }] }), seed: 'a' }, []).seed).toBe('own');
  expect(withItsPage({ ...place, f: '3u' }, [])).toEqual({ ...place, f: '3u' });
  expect(solve(linkOf({ ...place, page: '2' }))).toMatchObject({ format: 2, x: { length: 5 } });
  expect(() => solve(linkOf({ ...place, page: '3' }))).toThrow('page: There is no page 3');
});

test('a link that is cut short, or has any one character changed, is refused', () => {
  const text = pack(lecture);
  for (let i = 0; i < text.length; i++) {
    expect(() => unpack(text.slice(0, i))).toThrow('damaged');
    expect(() => unpack(text.slice(0, i) + (text[i] === 'a' ? 'b' : 'a') + text.slice(i + 1))).toThrow('damaged');
  }
});

test.each([
  [{ format: 3, pages: 'anything' }, 'newer version'],
  [{ pages: [{ format: 3, f: 'u' }] }, /Page 1 .* newer version/],
  [{ pages: [] }, 'one or more scenes'],
  [{ pages: [{ f: 'u' }, 7] }, 'Page 2 cannot be read'],
  [{ pages: [{ f: { u: 1 } }] }, '“f” must be text'],
  [{ pages: [{ lesson: 'start' }] }, 'another lecture'],
  [{ title: [], pages: [{}] }, 'title is not text'],
  [{ pages: Array(201).fill({}) }, 'limit is 200'],
  [{ pages: [{ note: 'x'.repeat(2e7) }] }, 'limit of 1 MB'],
])('lecture %# is refused, as a file and as a link', async (data, words) => {
  expect(await opened(data)).toMatch(words);
  expect(() => unpack(packed(JSON.stringify(data)))).toThrow(words);
});

/** What Moodle and Android keep in a fragment, less what Markdown takes; and no final punctuation. */
const KEPT = /^#[\w.+,;=&/%-]*[A-Za-z\d]$/;

test('a link has only what link finders keep, and reads back', () => {
  for (const { scene } of examples) expect(linkOf(scene)).toMatch(KEPT);
  const text = fc.string({ unit: fc.constantFrom(...'u^(\'*!~.,;/+-_= λ%&#"<[|\\3') });
  fc.assert(
    fc.property(text, text, (f, note) => {
      expect(linkOf({ f, note })).toMatch(KEPT);
      expect(sceneFromLink(linkOf({ f, note }))).toEqual({ format: '1', f, note });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['Let $x^2$ and $ y $ be', ['x^2', 'y']],
  ['$$ u = 1 $$', ['u = 1']],
  ['$5 or $10', []],
  ['\\$x\\$ and one $', []],
  ['$a*b$ *not bold*', ['a*b']],
])('%j has the formulas %j', (prose, formulas) => {
  const runs = runsOf(prose, false);
  expect(runs.filter(({ maths }) => maths).map(({ text }) => text)).toEqual(formulas);
  expect(runs.filter(({ defined }) => defined)).toEqual([]);
});

test('maths is typeset, and commands that do anything else are not', () => {
  const maths = String.raw`\frac{1}{2}|\left(\lambda\right)\longrightarrow\Delta|\begin{pmatrix}1\\2\end{pmatrix}|\deg\text{ of }\mathbb R`;
  const others = String.raw`\rule{99em}{99em}|\href{x}{y}|\def\a{\a}\a|\input{x}|\Huge x|\kern-99em x|\textcolor{red}{x}|\htmlStyle{a}{b}|a\\[99em]b|\newcommand\a b|\mathllap x|x^`;
  expect(maths.split('|').filter((tex) => !isPlainMaths(tex))).toEqual([]);
  expect(others.split('|').filter(isPlainMaths)).toEqual([]);
});
