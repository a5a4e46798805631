import { expect, test } from 'vitest';
import { fileOf } from './file';
import { sceneFromFile } from './opening';

const scene = { format: '1', f: "θ'' = −λ θ²", 'p.λ': '1/3', N: '21' };
const text = fileOf(scene);
const open = (content) => sceneFromFile(new Blob([content]));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['as it was saved', text],
  ['with a BOM and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', utf16(`\uFEFF${text}`)],
  ['as UTF-16 without a mark', utf16(text)],
  ['as big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
  ['with numbers unquoted', text.replace('"21"', '21').replace('"1"', '1')],
  ['inside a results file', JSON.stringify({ format: 1, scene, x: [0, 1] })],
])('a scene opens %s', async (_, content) => expect(await open(content)).toEqual(scene));

test('a list may be written as a list, and a file may be in the Windows code page', async () => {
  expect(await open(Buffer.from('{"f": "u²", "at": [0.1, "pi/4"], "tol": 1e-10}', 'latin1'))).toEqual({
    f: 'u²',
    at: '0.1;pi/4',
    tol: '1e-10',
  });
});

test.each([
  ['', /empty/],
  [text.slice(0, 30), /damaged/],
  ['[1, 2]', /not a scene/],
  ['{"name": "something else"}', /not a scene/],
  ['{"f": {"tree": 1}}', /“f” must be text/],
  ['{"format": 3, "f": {"tree": 1}}', /newer version/],
  [text + ' '.repeat(1_100_000), /1 MB/],
])('a bad file is refused in words: %#', async (content, words) => expect(await open(content)).toMatch(words));
