/** Apart from the code that writes them, which loads only when one is asked for. exportMenu.css rules off the groups. */
export const FORMATS = [
  // Numbers
  'Results (JSON)',
  'Table (CSV)',
  'Table (LaTeX)',
  'Mesh values (CSV)',
  'Mesh values (LaTeX)',
  // For slides
  'Figure (SVG)',
  'Figure (PNG)',
  'View (SVG)',
  'View (PNG)',
  'Animation',
  // To run again
  'MATLAB script',
  'Python script',
  'Scene file',
] as const;

export type Format = (typeof FORMATS)[number];
