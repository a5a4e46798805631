/** The part of gifenc that is used. It comes without types. */
declare module 'gifenc' {
  interface FrameOptions {
    palette?: number[][];
    delay: number;
    repeat: number;
    dispose: number;
    transparent: boolean;
    transparentIndex: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };

  export function applyPalette(rgba: Uint8ClampedArray, palette: number[][]): Uint8Array;
}
