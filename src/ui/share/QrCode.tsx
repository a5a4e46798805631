import type { JSX } from 'react';
import { encode } from 'uqr';

/** Beyond this a code is too fine to scan from a screen. */
const MOST_CHARACTERS = 1500;

export function QrCode({ text }: { text: string }): JSX.Element {
  if (text.length > MOST_CHARACTERS)
    return (
      <p className="note">
        This link is too long for a QR code: it has {text.length} characters, and a code on a screen holds{' '}
        {MOST_CHARACTERS}. Post the link or a file, or show the code of a short link to it.
      </p>
    );
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}
