import { applyPalette, GIFEncoder } from 'gifenc';
import { PALETTE } from './sheet';

const FOREVER = 0;
const KEEP_THE_FRAME_BEFORE = 1;

const WHITE = [255, 255, 255];
const inks = Object.values(PALETTE).filter((colour) => colour !== PALETTE.paper);
const TINTS = Math.floor(254 / inks.length);

const tintsOf = (colour: string): number[][] =>
  Array.from({ length: TINTS }, (_, i) =>
    [1, 3, 5].map((at) => Math.round(255 + ((i + 1) / TINTS) * (parseInt(colour.slice(at, at + 2), 16) - 255))),
  );

/** Every ink, faded to white. With one palette for all frames, nothing flickers and the paper stays white. */
const COLOURS = [WHITE, ...inks.flatMap(tintsOf)];
const UNCHANGED = COLOURS.length;

/** A GIF that loops. A frame holds only the pixels that changed, which keeps the file small. */
export class Gif {
  private readonly encoder = GIFEncoder();
  private before?: Uint8Array;

  add({ data, width, height }: ImageData, ms: number): void {
    const { before } = this;
    const pixels = applyPalette(data, COLOURS);
    const changes = pixels.slice();
    if (before) for (let i = 0; i < pixels.length; i++) if (pixels[i] === before[i]) changes[i] = UNCHANGED;
    this.encoder.writeFrame(changes, width, height, {
      palette: before ? undefined : [...COLOURS, WHITE],
      delay: ms,
      repeat: FOREVER,
      dispose: KEEP_THE_FRAME_BEFORE,
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
    });
    this.before = pixels;
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.encoder.finish();
    return this.encoder.bytes();
  }
}
