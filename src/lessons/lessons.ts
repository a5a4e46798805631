import { failing } from './failing';
import { linearizing } from './linearizing';
import { projecting } from './projecting';
import { relaxing } from './relaxing';
import { shooting } from './shooting';
import type { Lesson } from './types';
import { withoutDerivatives } from './withoutDerivatives';

export const lessons: Lesson[] = [linearizing, relaxing, shooting, projecting, withoutDerivatives, failing];
