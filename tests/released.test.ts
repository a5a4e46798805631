import { describe, expect, test } from 'vitest';
import { rootRun } from '../src/analysis/roots';
import { compile } from '../src/expression/compile';
import { solve } from '../src/library';
import { fileOf } from '../src/scene/file';
import { keys } from '../src/scene/keys';
import { linkOf, sceneFromLink } from '../src/scene/link';
import { sceneFromFile } from '../src/scene/opening';
import { pack } from '../src/scene/packing';
import { readScene } from '../src/scene/read';
import format1 from './cases/format1.json';
import released from './cases/released.json';
import { checksWith } from './held';

const { expectClose, expectResults } = checksWith(expect);

const expectHeld = (sceneOrLink, known) => expectResults(solve(sceneOrLink), known);

describe.each(released)('$link', ({ link, file, results }) => {
  test('by link', () => expectHeld(link, results));
  test('by file', async () => expectHeld(await sceneFromFile(new Blob([file])), results));
});

test.each(format1)('format 1: $link', ({ link, results, display, root }) => {
  const reading = readScene(sceneFromLink(link));
  const lesson = reading.place && { name: reading.place.lesson, page: reading.place.page };
  expect({ ...reading, lesson }).toMatchObject({ messages: new Map(), ...display });
  if (results) return expectHeld(link, results);
  const { iterates, ending } = rootRun(compile(reading.roots.job.code, new Map()), reading.roots.job.settings);
  expect([ending.outcome, iterates.length]).toEqual([root.outcome, root.x.length]);
  root.x.forEach((x, k) => expectClose(iterates[k].slope, x, 'x'));
});

/** The keys and choices that came with format 2. */
const format2 = [
  '#format=2&integrator=heun',
  '#format=2&integrator=midpoint',
  '#format=2&integrator=rk45&rtol=1e-6',
  '#format=2&direction=backward',
  "#format=2&method=relaxation&right=u'=1&boundary=ghost",
  "#format=2&method=relaxation&right=u'=1&boundary=first-order",
  '#format=2&damping=halving',
  '#format=2&method=multiple-shooting&segments=5',
  '#format=2&method=collocation&degree=6&points=uniform',
  '#format=2&method=galerkin',
  '#format=2&N=10%20intervals',
  '#format=2&N=h%3D0.1',
  '#format=2&f=k%20u&p.k=random(1;5;1)&seed=7',
  `#format=2&lecture=${pack({ title: '', pages: [{ f: '2u' }] })}&edit=1`,
];

test.each(format2)('%s is read, and written as format 2', (link) => {
  const { format, ...scene } = sceneFromLink(link);
  expect(solve(link)).toMatchObject({ format: 2, scene: { format }, verdict: 'near' });
  expect(sceneFromLink(linkOf(scene)).format).toBe('2');
  expect(JSON.parse(fileOf({ ...scene, format: '1' })).format).toBe('2');
});

const general = [
  { f: "u'' = -k u", conditions: "u(0) = 0; u'(0) = 1; u(1) = 0", unknown: 'k', 'p.k': '9' },
  { f: "u' = 2v; v' = -u" },
  { right: "u' = u^2", start: "u' = 1" },
  { f: "u''' = u, u(0) = u(1) = 0, u'(0) = 1" },
  { b: 'inf', right: '0', cut: '6' },
  { f: '-k u', left: '0', right: '0', unknown: 'k', modes: '3' },
];

test.each(general)('%j is written as format 2', (scene) => {
  expect(readScene(scene).general.job).toBeDefined();
  expect(sceneFromLink(linkOf(scene)).format).toBe('2');
});

/** The keys that change only what is on show. */
const display = {
  phase: '1',
  plot: 'error',
  draw: 'u',
  window: '0;1;-1;1',
  point: '0.5',
  versus: 'relaxation;picard',
  ...{ title: 'A', note: 'B', glossary: '1', until: '2', ask: 'limit', predict: 'more-steps', prompt: 'C', why: 'D' },
  ...{ assumes: 'More steps', against: 'N=11', within: '0.1', reveal: 'step' },
};

test.each([
  display,
  { format: '2' },
  { cut: '6', modes: '3' },
  { direction: 'forward', rtol: '1e-3' },
  { method: 'relaxation', direction: 'backward' },
  { method: 'bisection', damping: 'halving', segments: '9', degree: '3', points: 'uniform' },
])('%j needs only format 1', (scene) => {
  expect(solve(scene)).toMatchObject({ format: 1, scene: { format: '1' } });
  expect(sceneFromLink(linkOf(scene)).format).toBe('1');
});

test('a newer format is refused, and stays in the link', () => {
  expect(() => solve({ format: 3 })).toThrow(/newer version/);
  expect(sceneFromLink(linkOf({ format: '3' })).format).toBe('3');
});

test('the links hold every key, every choice that changes a number, and every method under every rule', () => {
  const scenes = format1.map(({ link }) => sceneFromLink(link));
  const later = format2.map(sceneFromLink);
  const held = (wanted, among = scenes) =>
    among.some((scene) => Object.entries(wanted).every(([key, text]) => scene[key] === text));
  expect(
    Object.keys(keys).filter((key) => ![...scenes, ...later, ...general, display].some((scene) => key in scene)),
  ).toEqual([]);
  for (const method of keys.method.choices.filter(
    (choice) => !held({ method: choice }, later) || held({ method: choice }),
  )) {
    for (const key of ['linearization', 'difference', 'integrator']) {
      const released = keys[key].choices.filter((choice) => !held({ [key]: choice }, later));
      expect(released.filter((choice) => !held({ method, [key]: choice }))).toEqual([]);
    }
  }
});
