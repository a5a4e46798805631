import { uses } from '../../methods/catalog';
import type { SystemTask } from '../../methods/general/types';
import type { Cut } from '../linearizationFrame';
import { ruleLines, type Ruled } from '../ruleLines';

export interface SystemLinearizationRequest {
  /** The mesh point, in the mesh's own variable. */
  t: number;
  /** For each iterate, z at that point, and by how much the entry varies along the iterate. */
  standings: { z: number[]; spread: number }[];
  k: number;
  equation: number;
  entry: number;
  /** Whether the equation's right side mentions the entry. */
  depends: boolean;
  converged: boolean;
}

/** One equation's right side against one entry of z at one mesh point, with each rule's line through iterate k. */
export function systemLinearization(
  { system, settings }: SystemTask,
  { t, standings, k, equation, entry, depends, converged }: SystemLinearizationRequest,
): Ruled | { kind: 'unreached' } {
  const sides = new Float64Array(system.orders.length);
  const jacobian = new Float64Array(sides.length * system.size);
  const cuts = standings.map(({ z, spread }): Cut => {
    function g(at: number): number {
      system.f(t, Float64Array.from(z.with(entry, at)), sides, jacobian);
      return sides[equation];
    }
    system.fz(t, Float64Array.from(z), sides, jacobian);
    const slope = jacobian[equation * system.size + entry];
    return { g, at: z[entry], f: sides[equation], slope, spread, whole: z.every(Number.isFinite) };
  });
  if (!cuts.at(k)?.whole) return { kind: 'unreached' };
  const rule = uses(settings.method, 'linearization') ? settings.linearization : undefined;
  return ruleLines({ cuts, converged, depends, rule }, k);
}
