/** Apart from the code that writes them, which loads only when one is asked for. */
export const FORMATS = {
  numbers: ['Results (JSON)', 'Table (CSV)', 'Table (LaTeX)', 'Mesh values (CSV)', 'Mesh values (LaTeX)'],
  slides: ['Figure (SVG)', 'Figure (PNG)', 'View (SVG)', 'View (PNG)', 'Animation'],
  again: ['MATLAB script', 'Python script', 'Scene file'],
  teaching: ['Lecture file', 'Answer key (CSV)'],
} as const;

export type Format = (typeof FORMATS)[keyof typeof FORMATS][number];
