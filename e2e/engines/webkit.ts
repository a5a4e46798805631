import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebKitGTK's MiniBrowser on a screen of its own, through plain WebDriver. */
export async function webkit({ width, height }) {
  const port = await freePort();
  const screen = `-screen 0 ${width + 100}x${height + 200}x24`;
  // In a group of its own, so that the screen, the driver and the browser end together.
  const driver = spawn('xvfb-run', ['--auto-servernum', '-s', screen, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  function stop() {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid);
  }
  process.on('exit', stop);

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    }).catch((cause) => {
      throw new Error(`WebKit did not answer ${path} ${JSON.stringify(body)}`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  const post = (path, body) => call('POST', `${session}/${path}`, body);
  try {
    await expect(() => call('GET', 'status')).toPass({ timeout: 60_000 });
    session = `session/${(await call('POST', 'session', { capabilities: {} })).sessionId}`;
    const toolbar = await post('execute/sync', { script: 'return outerHeight - innerHeight', args: [] });
    await post('window/rect', { x: 0, y: 0, width, height: height + toolbar });
  } catch (error) {
    stop();
    throw error;
  }

  const act = (source) => post('actions', { actions: [{ id: source.type, ...source }] });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  return {
    goto: (url) => post('url', { url }),
    evaluate: (script) => post('execute/sync', { script: `return ${script}`, args: [] }),
    drag: ([start, ...rest]) =>
      act({
        type: 'pointer',
        actions: [
          moveTo(start),
          { type: 'pointerDown', button: 0 },
          ...rest.map(moveTo),
          { type: 'pointerUp', button: 0 },
        ],
      }),
    type: (text) =>
      act({
        type: 'key',
        actions: [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      }),
    screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
    close: () => call('DELETE', session).finally(stop),
  };
}
