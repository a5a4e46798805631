import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tools } from '../scripts/tools.js';
import { expect, field, linkTo, outcome, results, test } from './page';

// The outer npm's settings would point the inner one back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
);
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A repository of the files as they are now, so that this works with uncommitted changes and outside a checkout. */
function gitUrl(folder) {
  const repository = join(folder, 'source.git');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  const git = (...args) => execFileSync('git', ['--git-dir', repository, '--work-tree', '.', ...author, ...args]);
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  git('add', '--all');
  git('commit', '--no-verify', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

// A polynomial gives the same bits in Node and in the browser. Their exp and sin do not.
const scene = { f: 'λ u^3', 'p.λ': 2, method: 'projection', N: 11, at: '0.25;0.5' };
const timeless = (text) => JSON.parse(text, (key, value) => (key === 'milliseconds' ? undefined : value));

const SCRIPT = `
import * as library from 'shoot-and-relax';
const inside = await import('shoot-and-relax/lib/command.js').catch(({ code }) => code);
console.log(JSON.stringify({ names: Object.keys(library), inside, results: library.solve(${JSON.stringify(scene)}) }));`;

const TYPED_USE = `
import { solve } from 'shoot-and-relax';
export const mesh: number[] = solve({ f: 'u^3', N: 11, at: [0.5], guess: undefined }).x;
export const outcome: string = solve('#f=u^3').outcome;
// @ts-expect-error
solve(3);
// @ts-expect-error
solve({ f: {} });
// @ts-expect-error
solve('#f=u^3').iterations[0].nothing;`;

function expectImport(project, expected) {
  writeFileSync(join(project, 'script.mjs'), SCRIPT);
  const printed = execFileSync(process.execPath, ['script.mjs'], { cwd: project, encoding: 'utf8' });
  expect(timeless(printed)).toEqual({ names: ['solve'], inside: 'ERR_PACKAGE_PATH_NOT_EXPORTED', results: expected });
}

function expectTypes(project, module, resolution) {
  writeFileSync(join(project, 'use.mts'), TYPED_USE);
  const flags = ['--strict', '--noEmit', '--lib', 'es2022', '--module', module, '--moduleResolution', resolution];
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const check = spawnSync(process.execPath, [tsc, ...flags, 'use.mts'], { cwd: project, encoding: 'utf8' });
  expect([check.stdout, check.status]).toEqual(['', 0]);
}

const sources = {
  'npm pack': (folder) =>
    join(folder, npm('.', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim()),
  'a git URL': gitUrl,
  'a git URL, globally': gitUrl,
};

for (const [name, sourceIn] of Object.entries(sources)) {
  test(`installed from ${name}, the command serves only the app, on loopback, and scripts get its results`, async ({
    page,
  }) => {
    test.skip(name.includes('git') && !process.env.CI && !tools.git.find(), 'Git was not found.');
    test.setTimeout(600_000);
    const folder = mkdtempSync(join(tmpdir(), 'install-'));
    writeFileSync(join(folder, 'package.json'), '{}');
    const global = name.includes('globally');
    npm(folder, 'install', '--prefer-offline', ...(global ? ['--global', '--prefix', folder] : []), sourceIn(folder));
    const command = join(folder, global ? 'bin' : 'node_modules/.bin', 'shoot-and-relax');
    const server = spawn(command, ['--port', '0'], { cwd: tmpdir() });
    try {
      const address = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
      expect(address.hostname).toBe('127.0.0.1');
      await page.goto(address.href);
      await expect(outcome(page)).toContainText('Converged');
      for (const path of [
        '/package.json',
        '/../package.json',
        '/%2e%2e/package.json',
        '/assets/..%2f..%2fpackage.json',
        '/%',
      ]) {
        const [response] = await once(get({ host: address.hostname, port: address.port, path }), 'response');
        expect(response.resume().statusCode, path).toBe(404);
      }

      await page.goto(new URL(linkTo(scene), address).href);
      await expect(field(page, 'Equation')).toHaveValue(scene.f);
      const expected = timeless(JSON.stringify(await results(page)));
      expect(expected.reference.solutions).toHaveLength(1);
      const printed = execFileSync(command, ['solve', page.url()], { cwd: tmpdir(), encoding: 'utf8' });
      expect(timeless(printed)).toEqual(expected);
      // A global package can be imported only from beside the global node_modules.
      const project = global ? join(folder, 'lib') : folder;
      expectImport(project, expected);
      expectTypes(project, 'node16', 'node16');
      expectTypes(project, 'esnext', 'bundler');
    } finally {
      server.kill();
      rmSync(folder, { recursive: true });
    }
  });
}

test('the page has a policy that allows no other host and no eval', async ({ page }) => {
  await page.goto('./');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/unsafe-eval|\*|http/);
  // Its own files, and the one inline script that explains a page that cannot start.
  expect(policy.match(/script-src[^;]*/g)).toEqual([expect.stringMatching(/^script-src 'self' 'sha256-[^' ]+'$/)]);
});
