import { factorText } from '../common/format';
import type { MakingWords } from '../outcome/makings';

export const ofSegments: MakingWords = {
  measure: () => 'largest gap or miss',
  piece: (k) => `a segment of curve ${k}`,
  norm: () => 'the residual’s norm',
  residualTex: (sign) => `(${sign('d')}, ${sign('E')})`,
  amplifies: (decades) => `One segment still amplifies errors by about ${factorText(decades, 1)}.`,
  meshRole: 'The mesh only says where the segments start, and where they are reported.',
};
