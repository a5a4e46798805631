import type { Mapping } from '../../numerics/general/system';
import { altered, type Equations } from '../general/equations';

/** An entry below this share of its size may have the wrong sign. */
const NEGLIGIBLE = 1e-9;

/**
 * A tail that has died away dips below 0 by its error, where a term such as y^(3/2) has no value. These equations
 * then take each negligible entry for 0.
 */
export function forgiving(own: Equations, sizes: Float64Array): Equations {
  const tidied = new Float64Array(own.size);
  const retried =
    (mapping: Mapping): Mapping =>
    (x, z, values, jacobian) => {
      mapping(x, z, values, jacobian);
      let sum = 0;
      for (let u = 0; u < own.orders.length; u++) sum += values[u];
      if (!Number.isNaN(sum)) return;
      for (let e = 0; e < z.length; e++) tidied[e] = z[e] < 0 && z[e] > -NEGLIGIBLE * sizes[e] ? 0 : z[e];
      mapping(x, tidied, values, jacobian);
    };
  return altered(own, { f: retried(own.f), fz: retried(own.fz) });
}
