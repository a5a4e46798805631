import type { Plan } from './plan';

// What Galerkin's method is in both languages.

export const GAUSS_COMMENT = "Gauss's three points, as shares of an element, and their weights.";
export const WEAK_COMMENT = "G_i = -integral(u' phi_i') - integral(f phi_i) + [u' phi_i], element by element.";

/** At an end, given the texts of u, G and L's diagonal there: the last two with the condition, and the size of that row. */
export function atEnd(
  plan: Plan,
  end: 'a' | 'b',
  u: string,
  G: string,
  diagonal: string,
): Record<'G' | 'diagonal' | 'size', string> {
  const [alpha, beta, gamma] = ['alpha', 'beta', 'gamma'].map((name) => `${name}_${end}`);
  if ((end === 'a' ? plan.left : plan.right).fixesValue)
    return { G: `${alpha} * ${u} - ${gamma}`, diagonal: alpha, size: alpha };
  const inward = end === 'a' ? '+' : '-';
  return {
    G: `${G} ${inward} (${alpha} * ${u} - ${gamma}) / ${beta}`,
    diagonal: `${diagonal} ${inward} ${alpha} / ${beta}`,
    size: `1 / h + abs(${alpha} / ${beta})`,
  };
}
