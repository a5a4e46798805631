export interface Range {
  low: number;
  high: number;
  log: boolean;
}

/** The value that lies the share t of the way through a range. */
export const valueAtShare = ({ low, high, log }: Range, t: number): number =>
  log ? low * (high / low) ** t : low + t * (high - low);

export const shareOfValue = ({ low, high, log }: Range, value: number): number =>
  log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
