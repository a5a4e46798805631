import { describe, expect, test } from 'vitest';
import { standInsOf } from '../export/standIns';
import { tableCsv } from '../export/table';
import { patched } from './keys';
import { readScene } from './read';
import { eigenPatch } from './zero';

const string = { f: '-k u', left: '0', right: '0' };

describe('the parameters that could be eigenvalues', () => {
  test.each([
    [{}, 'k'],
    [{ f: 'c x u - lambda u + sin(k) v' }, 'lambda k c'],
    [{ f: '-u', right: "u' + h u = 0" }, 'h'],
    [{ f: 'x < c ? -k u : 0' }, 'k c'],
    [{ f: '-k u + q', 'p.q': '0' }, 'k'],
    [{ f: '-k u + q u^3', 'p.q': '0' }, 'k'],
    [{ f: '-k u/L', b: 'L' }, 'k'],
    [{ f: "p' = w q; q' = -p", conditions: 'periodic' }, 'w'],
    [{ f: '-k u + q' }, ''],
    [{ f: '-k abs(u)' }, ''],
    [{ f: '-k sin(u)' }, ''],
    [{ f: 'u > 0 ? k u : u' }, ''],
    [{ f: '-k u + a', a: 'k - 1', b: '5' }, ''],
    [{ right: '1e-300' }, ''],
    [{ right: 'k - 1' }, ''],
    [{ conditions: "u(0) = 0; u'(0) = 0" }, ''],
    [{ unknown: 'k' }, ''],
  ])('%j: %s', (scene, names) => {
    const { messages, possibleEigenvalues } = readScene({ ...string, ...scene });
    expect([...messages]).toEqual([]);
    expect(possibleEigenvalues.map(({ name }) => name).join(' ')).toBe(names);
    for (const { name } of possibleEigenvalues)
      expect(readScene({ ...string, ...scene, unknown: name }).general.job.system.modes).toBe(6);
  });

  test('one is made unknown, and a parameter again', () => {
    const scene = { ...string, method: 'relaxation', guess: 'through(0; 1; 0)', sweep: 'k', view: 'branches' };
    const sought = readScene(patched(scene, eigenPatch(scene, 'k')));
    expect([sought.messages.size, sought.general.job.system.modes]).toEqual([0, 6]);
    expect(readScene(patched(sought.scene, eigenPatch(sought.scene))).problemId).toBe(readScene(scene).problemId);
  });
});

describe('an eigenproblem', () => {
  const eigen = { ...string, unknown: 'k' };

  test.each([
    [{}, "u'(0) = 1"],
    [{ left: "u' = 0" }, 'u(0) = 1'],
    [{ left: "u' = k u" }, 'u(0) = 1'],
    [{ f: "w'''' = -k^2 w''", conditions: "w(0) = w'(0) = 0; w(1) = w''(1) = 0" }, "w''(0) = 1"],
    [{ a: '-inf', cut: '4' }, "u'(-4) = 1"],
  ])('%j is scaled by %s', (scene, text) => {
    const { conditions, source, count, typed } = readScene({ ...eigen, ...scene }).general;
    expect(conditions.filter(({ isScale }) => isScale)).toEqual([conditions.at(-1)]);
    expect(conditions.at(-1).text).toBe(text);
    expect(source.fixed.at(-1)).toMatchObject({ condition: source.size - 1, value: 1 });
    expect([count.needed, typed.length]).toEqual([source.size - 1, source.size - 1]);
  });

  test('with a scale of its own is an ordinary problem', () => {
    const { job, isEigen } = readScene({ ...eigen, conditions: "u(0) = 0; u(1) = 0; u'(0) = 2" }).general;
    expect([isEigen, job.system.modes]).toEqual([false, undefined]);
  });

  test('is another problem for other modes, and not for another start', () => {
    const idOf = (scene) => readScene({ ...eigen, ...scene }).problemId;
    expect(idOf({ 'p.k': '40' })).toBe(idOf({}));
    expect(idOf({ modes: '7' })).not.toBe(idOf({}));
  });

  test.each([
    [{ conditions: 'u(0) = 0' }, /^2 needed, 1 given\. The order is 2\.$/],
    [{ f: '-k sin(u)' }, /^3 needed, 2 given/],
    [{ conditions: "u(0) = u'(0) = 0" }, /no mode/],
    [{ f: '-u', b: 'k' }, /unknown end is not sought as an eigenvalue/],
    [{ modes: '31' }, /limit of 30/],
    [{ modes: '0' }, /at least 1/],
  ])('%j is refused', (scene, words) => {
    const { messages, general } = readScene({ ...eigen, ...scene });
    expect([...messages.values()].map(({ text }) => text)).toEqual([expect.stringMatching(words)]);
    expect(general.job).toBeUndefined();
  });

  test('says in its files what was cut and added', () => {
    const reading = readScene({ ...eigen, a: '-inf', b: 'inf', cut: '4' });
    expect(standInsOf(reading.general).map(({ sentence }) => sentence)).toEqual([
      'The interval is cut: x = -4 in place of -infinity, and x = 4 in place of infinity.',
      "The last condition, u' = 1 at x = -4, was added to set the mode's scale.",
    ]);
    const table = { columns: [{ title: 'k', value: (k) => k }], rows: 1 };
    expect(tableCsv(table, { reading })).toBe("k,cut,added u'(a)\r\n0,4,1\r\n");
  });
});
