import { errorTerms } from './errors';
import { meshTerms } from './meshes';
import { methodTerms } from './methods';
import { problemTerms } from './problems';
import type { Term } from './types';

export const topics: Record<string, Term[]> = {
  Problems: problemTerms,
  Methods: methodTerms,
  'Meshes and integrators': meshTerms,
  'Errors and endings': errorTerms,
};

export const terms = Object.values(topics).flat();
