import type { JSX } from 'react';
import { startNear } from '../../store/restart';
import { pathOf } from '../plot/Layer';
import type { Scale } from '../plot/scale';
import type { Subject } from './picture';

/** Invisible wide strokes that make the dashed curves clickable. The keyboard has buttons under the figure. */
export function SolutionTargets({
  subject: { result, solutions, approached },
  scale,
}: {
  subject: Subject;
  scale: Scale;
}): JSX.Element {
  return (
    <svg className="plot-targets" width={scale.width} height={scale.height} aria-hidden="true">
      {solutions.length > 1 &&
        solutions.map(
          (solution, i) =>
            solution !== approached && (
              <path
                key={i}
                className="solution-target"
                d={pathOf({ x: solution.x, y: solution.u }, scale)}
                onClick={() => startNear(result, solution, solutions)}
              >
                <title>Start near this solution</title>
              </path>
            ),
        )}
    </svg>
  );
}
