import { adapts, refinedBy, uses, type Refiner } from '../methods/catalog';
import { run, varied, type Task } from '../methods/run';
import type { History, Settings } from '../methods/types';
import { DEGREE } from '../numerics/polynomial';
import { last } from '../numerics/vectors';
import { distanceOfNoise } from './limit';

/** The limits that a scene must keep to. */
export interface Allowance {
  N: number;
  max: number;
  work: number;
  /** The least. */
  rtol: number;
}

/** Remedies try meshes up to this share of the finest allowed, which for a system takes seconds. */
export const SYSTEM_MESH_SHARE = 0.1;

/** A run that needs more is judged by its limit, which Newton's rule finds at once. */
const MOST_STEPS = 1000;

export const stepsOfTrial = ({ max }: Settings, allowance: Allowance, N: number): number =>
  Math.min(Math.max(MOST_STEPS, max), Math.floor(allowance.work / N));

/** The same run, on a mesh of N points, for as long as it gets anywhere. */
export function runOn(task: Task, { iterates }: History, allowance: Allowance, N = task.settings.N): History {
  const end = last(iterates);
  const tol = Math.min(task.settings.tol, distanceOfNoise(task, end)) * 1e-3;
  const max = stepsOfTrial(task.settings, allowance, N);
  return run(varied(task, { N, tol, max }));
}

/** Meshes finer than one of N points that keep its points, up to the finest allowed. */
function finerMeshes(N: number, allowance: Allowance): number[] {
  const most = Math.floor((allowance.N - 1) / (N - 1));
  const factors = [2, 4, 10, 100, 1000, 10_000].filter((factor) => factor < most);
  return [...factors, ...(most > 1 ? [most] : [])].map((factor) => factor * (N - 1) + 1);
}

/** How the setting that refines a limit is tried. */
interface Refinement {
  /** The values above a scene's own. */
  finer(settings: Settings, allowance: Allowance): number[];
  /** One of them, as a change that a scene allows. */
  changeTo(n: number, settings: Settings, allowance: Allowance): Partial<Settings>;
  /** Whether the method is sure to gain from it. */
  gains(settings: Settings): boolean;
}

const refinements: Record<Refiner, Refinement> = {
  N: {
    finer: ({ N }, allowance) => finerMeshes(N, allowance),
    // The finest leave room for fewer steps.
    changeTo: (N, { max }, { work }) => (Math.floor(work / N) < max ? { N, max: Math.floor(work / N) } : { N }),
    gains: ({ method }) => !uses(method, 'integrator'),
  },
  degree: {
    finer: ({ degree }) => [8, 16, 32, 64, DEGREE.most].filter((higher) => higher > degree),
    changeTo: (degree) => ({ degree }),
    gains: ({ points }) => points !== 'uniform',
  },
};

export const refinementOf = ({ method }: Settings): Refinement => refinements[refinedBy(method)];

/** What finer meshes are to fixed steps: tighter tolerances for steps that adapt, down to the least allowed. */
export const tighterRtols = (settings: Settings, allowance: Allowance): number[] =>
  adapts(settings) ? [1e-5, 1e-8, 1e-11, allowance.rtol].filter((rtol) => rtol < settings.rtol) : [];
