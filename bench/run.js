import { chromium } from '@playwright/test';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import sirv from 'sirv';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.js';

await build({ logLevel: 'error', build: { outDir: '.bench' } });
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  build: {
    outDir: '.bench',
    emptyOutDir: false,
    lib: { entry: 'bench/kernels.js', formats: ['es'], fileName: 'kernels' },
    rolldownOptions: { output: { minify: true } },
  },
});

// Isolation gives the page a finer clock.
const headers = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
]);
const files = sirv('.bench');
const server = createServer((request, response) => {
  response.setHeaders(headers);
  if (request.url === '/blank') response.setHeader('Content-Type', 'text/html').end('<title>Blank</title>');
  else files(request, response);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const site = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });

/** Calls an export of kernels.js in a new worker. */
async function inWorker(name, input) {
  await page.goto(`${site}/blank`);
  const source = `onmessage = ({ data }) => import('${site}/kernels.js').then((kernels) => kernels.${name}(data))
    .then((value) => postMessage({ value }), (error) => postMessage({ error: String(error) }));`;
  return page.evaluate(
    ([source, input]) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
        worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.value));
        worker.postMessage(input);
      }),
    [source, input],
  );
}

/** Bytes of arrays alive per iterate, at the end of a run. Node can count them; a page cannot. */
async function bytesPerIterate(method, N) {
  setFlagsFromString('--expose-gc');
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  const [collect, { solve }] = [runInNewContext('gc'), await import('../.bench/kernels.js')];
  const alive = () => (collect(), collect(), process.memoryUsage().arrayBuffers);
  // A run on three points lets go of the work arrays of the one before.
  solve({ N: '3' });
  const before = alive();
  let peak = 0;
  const { iterates } = solve({ method, N: String(N) }, () => (peak = Math.max(peak, alive() - before)));
  return peak / iterates.length;
}

const rounded = (value) => Number(value.toPrecision(3));

async function benchMethods() {
  console.log("\nNewton's rule on u'' = u^3 at N = 100001. Growth is from N = 10001, so 10 is linear.");
  const rows = {};
  for (const { method, first, app, loop, growth } of await inWorker('methods')) {
    rows[method] = {
      'app, ms': rounded(app),
      'plain loop, ms': rounded(loop),
      ratio: rounded(app / loop),
      'first run': rounded(first / loop),
      'time growth': rounded(growth),
      'memory growth': rounded((await bytesPerIterate(method, 100001)) / (await bytesPerIterate(method, 10001))),
    };
  }
  console.table(rows);
}

try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
  await benchMethods();
} finally {
  await browser.close();
  server.close();
}
