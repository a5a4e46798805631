import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { siteHandler } from '../bin/site.js';

const SCRIPT = 'console.log("0123456789");\n'.repeat(4000);
const folder = mkdtempSync(join(tmpdir(), 'site-'));
const server = createServer(siteHandler(folder));
const get = (path, headers) => fetch(`http://127.0.0.1:${server.address().port}/${path}`, { headers });

beforeAll(async () => {
  for (const name of ['app.js', 'old.js']) writeFileSync(join(folder, name), SCRIPT);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test('a file is compressed for those who can read it so', async () => {
  for (const [accepted, used] of [
    ['gzip', 'gzip'],
    ['identity', null],
  ]) {
    const response = await get('app.js', { 'Accept-Encoding': accepted });
    expect([response.headers.get('Content-Encoding'), await response.text()]).toEqual([used, SCRIPT]);
  }
});

test('a file that has been removed is not found', async () => {
  expect(await (await get('old.js')).text()).toBe(SCRIPT);
  rmSync(join(folder, 'old.js'));
  expect((await get('old.js')).status).toBe(404);
});

test.each([
  ['bytes=10-5', 416, ''],
  ['bytes=999999-', 416, ''],
  ['bytes=13-16', 206, '0123'],
  ['bytes=-5', 200, SCRIPT],
  ['bytes=0-0', 200, SCRIPT],
  ['lines=x', 200, SCRIPT],
])('the range %s gets %i', async (Range, status, text) => {
  const response = await get('app.js', { Range });
  expect([response.status, await response.text()]).toEqual([status, text]);
});

test('on every address, the command prints the machine’s own', async () => {
  const command = spawn(process.execPath, ['bin/shoot-and-relax.js', '--host', '0.0.0.0', '--port', '0']);
  const printed = String(await once(command.stdout, 'data'));
  command.kill();
  const own = Object.values(networkInterfaces())
    .flat()
    .filter(({ family }) => family === 'IPv4');
  expect(printed.match(/(?<=http:\/\/)[^:]+/g).sort()).toEqual(own.map(({ address }) => address).sort());
});
