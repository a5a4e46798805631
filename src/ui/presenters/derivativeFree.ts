import { projection, projectionLines } from './projection';
import { helper, listed, r } from './tex';
import type { Step } from './types';

/** An inner row of L, with the diagonal (60). */
function rowTex({ result }: Step): string {
  const y = helper(result, 'y');
  const v = helper(result, 'v');
  return listed(
    r`(L\boldsymbol ${y})_i = ${y}_{i-1} + L_{ii}\,${y}_i + ${y}_{i+1}`,
    r`L_{ii} = -\tfrac{${v}_{i-1} + ${v}_{i+1}}{${v}_i}`,
    `${v} = {${result.reading.names.tex.u}}_k'`,
    r`\text{or from its neighbours if } ${v}_i \approx 0`,
  );
}

export const derivativeFree: typeof projection = {
  ...projection,
  dash: 'longdash',
  // Its diagonal may come from far along the trajectory, so a row cannot be worked out from its neighbourhood.
  row: undefined,
  lines: (step) => projectionLines(step, rowTex(step)),
};
