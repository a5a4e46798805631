import { cureTerms } from './cures';
import { eigenvalueTerms } from './eigenvalues';
import { errorTerms } from './errors';
import { infiniteTerms } from './infinite';
import { meshTerms } from './meshes';
import { methodTerms } from './methods';
import { problemTerms } from './problems';
import { systemTerms } from './systems';
import type { Term } from './types';

export const topics: Record<string, Term[]> = {
  Problems: problemTerms,
  Methods: methodTerms,
  'Meshes and integrators': meshTerms,
  'Errors and endings': errorTerms,
  'Cures, and more methods': cureTerms,
  'Beams and systems': systemTerms,
  'Infinite intervals': infiniteTerms,
  Eigenvalues: eigenvalueTerms,
};

export const terms = Object.values(topics).flat();
