import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { siteHandler } from './site.js';

const USAGE = `Usage: shoot-and-relax [--port N] [--host ADDRESS]
       shoot-and-relax solve ARG…

Serves the app, by default on 127.0.0.1 and port 4173 or the next free one.
--host 0.0.0.0 lets other machines on the network open it.
"solve" prints results as JSON instead: see "shoot-and-relax solve --help".`;
const DEFAULT_PORT = 4173;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  const options = {
    port: { type: 'string' },
    host: { type: 'string', default: '127.0.0.1' },
    help: { type: 'boolean', short: 'h' },
  };
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(`${error.message}\n\n${USAGE}`);
  }
}

const { port: chosen, host, help } = readOptions();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (chosen !== undefined && !(/^\d+$/.test(chosen) && Number(chosen) < 65536)) {
  fail(`The port must be a whole number from 0 to 65535, not "${chosen}".`);
}
// Node would take an empty host for every address.
if (host.trim() === '') fail('The host must not be empty.');
const site = fileURLToPath(new URL('../dist', import.meta.url));
if (!existsSync(`${site}/index.html`)) fail('The site has not been built. Run "npm run build" first.');

const server = createServer(siteHandler(site));

/** The addresses that a browser can open. One that stands for all of them cannot be typed on another machine. */
function hostsOf({ address }) {
  if (address !== '0.0.0.0' && address !== '::') return [host.includes(':') ? `[${host}]` : host];
  const own = Object.values(networkInterfaces())
    .flat()
    .filter(({ family }) => family === 'IPv4');
  return own.sort((one, other) => one.internal - other.internal).map((one) => one.address);
}

let port = Number(chosen ?? DEFAULT_PORT);
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') fail(`Cannot serve on ${host}: ${error.message}`);
  if (chosen !== undefined || port > DEFAULT_PORT + 20) fail(`Port ${port} is in use. Choose another with --port.`);
  server.listen(++port, host);
});
server.on('listening', () => {
  const addresses = hostsOf(server.address()).map((one) => `http://${one}:${server.address().port}/`);
  console.log(`Shoot & Relax is at ${addresses.join('\n  and at ')}`);
});
server.listen(port, host);
