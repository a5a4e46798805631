import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, outcome, test } from './page';

// The outer npm's settings would point the inner one back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
);
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const sources = {
  'npm pack': (folder) =>
    join(folder, npm('.', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim()),
  'a git URL': () => `git+${pathToFileURL('.')}`,
  'a git URL, globally': () => `git+${pathToFileURL('.')}`,
};

for (const [name, sourceIn] of Object.entries(sources)) {
  test(`installed from ${name}, the command serves the app, and nothing else, on loopback`, async ({ page }) => {
    test.skip(name.includes('git') && !existsSync('.git'), 'This is not a git checkout.');
    test.setTimeout(600_000);
    const folder = mkdtempSync(join(tmpdir(), 'install-'));
    writeFileSync(join(folder, 'package.json'), '{}');
    const global = name.includes('globally');
    npm(folder, 'install', '--prefer-offline', ...(global ? ['--global', '--prefix', folder] : []), sourceIn(folder));
    const server = spawn(join(folder, global ? 'bin' : 'node_modules/.bin', 'shoot-and-relax'), ['--port', '0'], {
      cwd: tmpdir(),
    });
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
  expect(policy).not.toMatch(/unsafe-eval|script-src|\*|http/);
});
