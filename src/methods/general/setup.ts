import type { Terms } from '../../numerics/general/firstOrder';
import { uniformMesh, type Mesh } from '../../numerics/mesh';
import type { Frame } from '../../numerics/general/system';
import { rules, type RuleName } from '../rules';
import type { SystemSettings, SystemTask } from './types';

/** The mesh in t. */
export const meshOf = ({ a, b }: Frame, N: number): Mesh => uniformMesh(a, b, N);

/** What A holds at iteration k. Nothing if the rule keeps the A of iterate 0. */
export function termsAt({ linearization }: { linearization: RuleName }, k: number): Terms | undefined {
  const rule = rules[linearization];
  return rule(k) ? 'exact' : rule(0) ? undefined : 'chain';
}

export const variedSystem = (task: SystemTask, change: Partial<SystemSettings>): SystemTask => ({
  ...task,
  settings: { ...task.settings, ...change },
});
