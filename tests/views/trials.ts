import { randomFrom } from '../problems';
import { branchTrial } from './branchTruth';
import { problemTrial } from './problemTruth';
import { rootTrial } from './rootTruth';

/** A family takes as long as this many problems. */
const FAMILY_EVERY = 25;

/** One seed's trials. Each has checks of the form `[name, true | false | 'cannot tell', evidence]`. */
export const trials = (seed) =>
  [problemTrial, rootTrial, ...(seed % FAMILY_EVERY === 0 ? [branchTrial] : [])].map((trial) =>
    trial(randomFrom(seed)),
  );
