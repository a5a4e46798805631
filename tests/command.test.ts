import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { linesOf } from '../src/command/lines';
import { solve } from '../src/library';
import { sceneFromFile } from '../src/scene/opening';

// These run the build in lib/.
const COMMAND = [resolve('bin/shoot-and-relax.js'), 'solve'];
const folder = mkdtempSync(join(tmpdir(), 'command-'));
afterAll(() => rmSync(folder, { recursive: true }));

const timeless = (text) => JSON.parse(text, (key, value) => (key === 'milliseconds' ? undefined : value));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const start = (...args) => spawn(process.execPath, [...COMMAND, ...args]);

/** `answers` has each line's equation, or its refusal. */
function run(args, input = '') {
  const done = spawnSync(process.execPath, [...COMMAND, ...args], { cwd: folder, input, encoding: 'utf8' });
  const lines = done.stdout.split('\n').slice(0, -1).map(timeless);
  return { ...done, lines, answers: lines.map(({ scene, refused }) => refused ?? scene.f) };
}

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

test('each argument gets its line in turn, and it is what solve returns', () => {
  const scene = { f: 'sinh u', N: 5, at: [0.5] };
  const { lines, status, stderr } = run(['#f=u&N=5', file('N=5.json', JSON.stringify(scene)), '-'], 'f=2u');
  expect(lines).toEqual(['#f=u&N=5', scene, 'f=2u'].map((one) => timeless(JSON.stringify(solve(one)))));
  expect([status, stderr]).toEqual([0, '']);
});

test('a file may be in any encoding that the page takes', () => {
  const text = '{"f": "u’ + u²"}';
  const windows = Buffer.from(text.replace('’', '\x92'), 'latin1');
  const contents = [`\uFEFF${text}`, utf16(`\uFEFF${text}`), utf16(text).swap16(), windows];
  expect(run(contents.map((content, i) => file(`${i}.json`, content))).answers).toEqual(Array(4).fill('u’ + u²'));
});

test('a bad file gets the page’s message', async () => {
  const contents = ['', '{"f": ', '[1]', '{"f": {}}', '{"format": 99}', `{}${' '.repeat(1_100_000)}`];
  const { answers } = run(contents.map((content, i) => file(`${i}.json`, content)));
  for (const [i, content] of contents.entries()) {
    const message = await sceneFromFile(new Blob([content]));
    expect(Object.values(answers[i])).toEqual([`“${i}.json” was not opened. ${message}`]);
  }
});

test('a mistyped name and a directory are refused as such', () => {
  const { answers, status } = run(['scen.json', 'N=7.json', '.', 'f=u']);
  const missing = { scene: expect.stringContaining('There is no file') };
  expect(answers).toEqual([missing, missing, { scene: expect.stringContaining('directory') }, 'u']);
  expect(status).toBe(1);
});

test('a lecture gets a line for each page, good or bad', () => {
  const lecture = (name, keys) => file(name, JSON.stringify({ format: 2, title: 'Week 3', ...keys }));
  const { answers, status } = run([
    lecture('mixed.json', { pages: [{ f: 'u' }, { N: 2 }, null, { f: {} }, { f: '2u' }] }),
    lecture('empty.json', { pages: [] }),
    lecture('newer.json', { format: 99, pages: [{ f: 'u' }] }),
  ]);
  const refused = (key) => ({ [key]: expect.any(String) });
  expect(answers).toEqual(['u', ...['N', 'scene', 'f'].map(refused), '2u', ...['pages', 'format'].map(refused)]);
  expect(status).toBe(1);
});

test('a bad line costs no other', () => {
  const lines = ['f=u', '{"f": ', 'u^3', 'N=2', `f=${'u'.repeat(1_000_000)}`, '{"f": "2u"}', '"f=3u"'];
  const { answers, status } = run(['-'], lines.join('\n'));
  expect(answers).toEqual([
    'u',
    { scene: expect.stringContaining('not JSON') },
    { scene: expect.stringContaining('not a link') },
    { N: 'This must be at least 3.' },
    { scene: expect.stringContaining('1 MB') },
    '2u',
    '3u',
  ]);
  expect(status).toBe(1);
});

const LINES = '\uFEFFf=λ u\r\n\r\n  \n{"f": "u²"}\rf=u';

test.each([
  ['UTF-8', Buffer.from(LINES)],
  ['UTF-16', utf16(LINES)],
  ['big-endian UTF-16', utf16(LINES).swap16()],
  ['UTF-16 without a mark', utf16(LINES.slice(1))],
])('lines may be %s, with blank ones and any ending, however they are cut', async (_, bytes) => {
  expect(run(['-'], bytes)).toMatchObject({ answers: ['λ u', 'u²', 'u'], status: 0 });
  const lines = [];
  for await (const line of linesOf(Array.from(bytes, (byte) => Uint8Array.of(byte)))) lines.push(line);
  expect(lines).toEqual(['f=λ u', '{"f": "u²"}', 'f=u']);
});

test('each answer comes before the next line is needed', async () => {
  const child = start('-');
  const output = createInterface({ input: child.stdout });
  for (const f of ['u', '2u']) {
    child.stdin.write(`f=${f}\n`);
    expect(JSON.parse(await once(output, 'line')).scene.f).toBe(f);
  }
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a reader that waits holds the work back, and one that leaves ends it quietly', async () => {
  const child = start('-');
  let warnings = '';
  child.stderr.on('data', (chunk) => (warnings += chunk));
  // The first answer overfills the pipe. The second line would show by its warning.
  child.stdin.end('f=u&N=50001\nf=u&second=1\n');
  await once(child.stdout, 'readable');
  await setTimeout(1000);
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(warnings).toBe('');
});

test('a key that means nothing gets a warning, and the scene is solved', () => {
  const stderr = 'Scene 2 has keys that mean nothing: n.\n';
  expect(run(['f=u', 'f=2u&n=5'])).toMatchObject({ answers: ['u', '2u'], status: 0, stderr });
});

test('no arguments give the usage', () => {
  expect(run([])).toMatchObject({ stdout: '', status: 1, stderr: expect.stringContaining('Usage') });
});
