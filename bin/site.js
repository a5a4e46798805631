import compression from '@polka/compression';
import sirv from 'sirv';

/** Answers requests for the files of a folder. */
export function siteHandler(folder) {
  const compress = compression({ level: 6 });
  // With `dev`, sirv looks at each request, so a file that a new build has removed is simply not found.
  const send = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      response.setHeader('X-Content-Type-Options', 'nosniff');
      response.setHeader('Vary', 'Accept-Encoding');
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  return (request, response) => {
    // A file may still vanish while it is being sent.
    response.on('pipe', (file) => file.on('error', () => response.destroy()));
    const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
    if (last && Number(last) < Number(first)) return response.writeHead(416).end();
    // sirv misreads the other forms of range, and a server may answer any of them with the whole file.
    if (first === undefined || Number(last || 1) === 0) delete request.headers.range;
    if (request.headers.range) send(request, response);
    else compress(request, response, () => send(request, response));
  };
}
