import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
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
async function bytesPerIterate(run) {
  setFlagsFromString('--expose-gc');
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  const [collect, kernels] = [runInNewContext('gc'), await import('../.bench/kernels.js')];
  const alive = () => (collect(), collect(), process.memoryUsage().arrayBuffers);
  // A run on three points lets go of the work arrays of the one before.
  kernels.solve({ N: '3' });
  const before = alive();
  let peak = 0;
  const { iterates } = run(kernels, () => (peak = Math.max(peak, alive() - before)));
  return peak / iterates.length;
}

const rounded = (value) => Number(value.toPrecision(3));

async function benchMethods() {
  console.log("\nNewton's rule on u'' = u^3 at N = 100001. Growth is from N = 10001, so 10 is linear.");
  const rows = {};
  for (const { method, first, app, loop, growth } of await inWorker('methods')) {
    const bytes = (N) => bytesPerIterate(({ solve }, onIterate) => solve({ method, N }, onIterate));
    rows[method] = {
      'app, ms': rounded(app),
      'plain loop, ms': rounded(loop),
      ratio: rounded(app / loop),
      'first run': rounded(first / loop),
      'time growth': rounded(growth),
      'memory growth': rounded((await bytes('100001')) / (await bytes('10001'))),
    };
  }
  console.table(rows);
}

async function benchSystemMethods() {
  console.log('\nA system of total order 5: growth from N = 3001 to 30001.');
  const rows = {};
  for (const { method, growth } of await inWorker('systemMethods')) {
    const bytes = (N) => bytesPerIterate(({ solveSystem }, onIterate) => solveSystem(method, N, onIterate));
    rows[method] = {
      'time growth': rounded(growth),
      'memory growth': rounded((await bytes(30001)) / (await bytes(3001))),
    };
  }
  console.table(rows);
}

async function benchReading() {
  const { ordinary, awkward } = await inWorker('reading');
  const slowest = (rows, column) => rounded(Math.max(...rows.map((row) => row[column])));
  const median = ordinary.map(({ read }) => read).sort((one, other) => one - other)[ordinary.length >> 1];
  console.log(`\nReading a whole problem takes ${rounded(median)} ms, the median of ${ordinary.length}.`);
  console.log(
    `Of ${awkward.length} awkward texts of 2000 characters, the slowest takes ${slowest(awkward, 'read')} ms, and trying the buttons ${slowest(awkward, 'buttons')} ms.`,
  );
}

/** The time to the first solution as a user gets it: from the results file of a page that is drawing meanwhile. */
async function timeInPage(scene) {
  const link = Object.entries({ ...scene, k: 0 }).map((pair) => pair.map(encodeURIComponent).join('='));
  await page.goto(`${site}/#${link.join('&')}`);
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Results (JSON)' }).click();
  return JSON.parse(readFileSync(await (await download).path(), 'utf8')).reference.solutions[0].milliseconds;
}

/** Long enough for a worker to have warmed up. */
const A_WHILE_MS = 5000;

function printScore(name, rows) {
  const slowest = (column, among) => rounded(Math.max(...among.map((row) => row[column])));
  const answered = rows.filter(({ any }) => any);
  console.log(`\nReference solver: ${rows.filter(({ solved }) => solved).length} of ${rows.length} ${name} solved.`);
  for (const { id } of rows.filter(({ solved }) => !solved)) console.log(`  not solved: ${id}`);
  console.log(`Slowest first answer ${slowest('once', answered)} ms, slowest search ${slowest('total', rows)} ms.`);
}

async function benchExamples() {
  console.log('\nTo the first solution, or to six eigenvalues, on a page just loaded:');
  for (const { title, scene } of await inWorker('unboundedExamples')) {
    await page.goto(`${site}/blank`);
    console.log(`  ${title}: ${rounded(await timeInPage(scene))} ms`);
  }
}

async function benchReference(problemsFile, peerFile) {
  const problems = JSON.parse(readFileSync(problemsFile, 'utf8'));
  const general = problems.some(({ scene }) => scene.conditions);
  const all = await inWorker(general ? 'generalReference' : 'reference', problems);
  const rows = all.filter(({ group }) => !group);
  for (const group of new Set(all.map((row) => row.group)))
    printScore(
      group ?? 'problems',
      all.filter((row) => row.group === group),
    );
  if (!peerFile) return;
  const lines = readFileSync(peerFile, 'utf8').trim().split('\n');
  const peer = new Map(lines.map((line) => JSON.parse(line)).map((row) => [row.id, row]));
  const both = rows.filter(({ id, solved, any }) => solved && any && peer.get(id)?.solved);
  const sceneOf = (row) => problems.find(({ id }) => id === row.id).scene;
  for (const row of both) {
    await page.goto(`${site}/blank`);
    row.cold = await timeInPage(sceneOf(row));
  }
  await page.waitForTimeout(A_WHILE_MS);
  for (const row of both) row.live = await timeInPage(sceneOf(row));
  const ratio = (column) =>
    rounded(
      Math.exp(both.reduce((sum, row) => sum + Math.log(row[column] / peer.get(row.id).milliseconds), 0) / both.length),
    );
  console.log(
    `The peer solved ${rows.filter(({ id }) => peer.get(id)?.solved).length}; both found a solution of ${both.length}.`,
  );
  console.log(
    `Time to the first solution over the peer's, geometric mean: ${ratio('live')} in the live page, and ${ratio('cold')} on a page just loaded; in an idle worker ${ratio('once')}, and ${ratio('first')} as the best of three.`,
  );
}

/** Time for 180 pointer moves that start at a point. */
async function timeOfMoves({ x, y }) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  const start = performance.now();
  for (let i = 1; i <= 180; i++) await page.mouse.move(x + 20, y - 0.6 * i);
  const time = performance.now() - start;
  await page.mouse.up();
  return time;
}

async function benchDragging() {
  console.log('\n180 moves of the slope’s handle at N = 1001, over the same moves on a blank page:');
  for (const view of ['table', 'miss']) {
    const rounds = [];
    for (let round = 0; round < 7; round++) {
      await page.goto(`${site}/blank`);
      const blank = await timeOfMoves({ x: 400, y: 400 });
      await page.goto(`${site}/#N=1001&k=0&view=${view}`);
      await page.getByText('Found 1 solution').waitFor();
      await page
        .getByRole('region', { name: 'View' })
        .getByText(/root|mesh points/)
        .first()
        .waitFor();
      const { x, y, width, height } = await page.getByRole('slider', { name: 'Initial slope' }).boundingBox();
      await page.evaluate(() => {
        window.drawn = new Set();
        const note = () => window.drawn.add(document.querySelector('figure .plot-layer path')?.getAttribute('d'));
        new MutationObserver(note).observe(document.querySelector('figure'), { subtree: true, attributes: true });
      });
      const ratio = (await timeOfMoves({ x: x + width / 2, y: y + height / 2 })) / blank;
      rounds.push({ ratio, drawn: await page.evaluate(() => window.drawn.size) });
    }
    const { ratio, drawn } = rounds.sort((one, other) => one.ratio - other.ratio)[3];
    console.log(`  beside the ${view} view: ${rounded(ratio)}, with ${drawn} different pictures drawn`);
  }
}

const { values: options, positionals: inputs } = parseArgs({
  options: { only: { type: 'string' } },
  allowPositionals: true,
});
const parts = {
  methods: benchMethods,
  systems: benchSystemMethods,
  dragging: benchDragging,
  reading: benchReading,
  examples: benchExamples,
  reference: () =>
    inputs.length > 0
      ? benchReference(...inputs)
      : console.log('\nFor the reference solver: npm run bench -- problems.json [peer.jsonl]'),
};
try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of options.only?.split(',') ?? Object.keys(parts)) await parts[name]();
} finally {
  await browser.close();
  server.close();
}
