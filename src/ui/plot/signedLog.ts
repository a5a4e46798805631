type Warp = (value: number) => number;

/** A scale that is logarithmic on both sides of 0 and linear within `core` of it, and the way back from it. */
export const signedLog = (core: number): [warp: Warp, unwarp: Warp] => [
  (value) => Math.asinh(value / core),
  (place) => core * Math.sinh(place),
];

const TICKS = 5;
/** A tick may lie this share of their spacing from its place, to be a round number. */
const LEEWAY = 0.25;

/** The number of fewest digits between two positive ones, near `middle`. */
function roundest(low: number, middle: number, high: number): number {
  const candidates = [
    Number(`1e${Math.round(Math.log10(middle))}`),
    ...Array.from({ length: 15 }, (_, i) => Number(middle.toPrecision(i + 1))),
  ];
  return candidates.find((value) => low <= value && value <= high) ?? middle;
}

/** Round numbers that lie about evenly on that scale, with 0 among them if it is in range. */
export function signedLogTicks([low, high]: [number, number], core: number): number[] {
  const [warp, unwarp] = signedLog(core);
  const spacing = (warp(high) - warp(low)) / TICKS;
  const first = Math.floor(warp(low) / spacing);
  return Array.from({ length: TICKS + 2 }, (_, i) => {
    const [below, middle, above] = [-LEEWAY, 0, LEEWAY].map((by) => unwarp((Math.abs(first + i) + by) * spacing));
    return first + i && Math.sign(first + i) * roundest(below, middle, above);
  }).filter((value) => low <= value && value <= high);
}
