import type { JSX } from 'react';
import { pathOf } from '../plot/Layer';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';

interface Props<One> {
  solutions: One[];
  approached?: One;
  pointsOf: (solution: One) => Points;
  onPick: (solution: One) => void;
  scale: Scale;
}

/** Invisible wide strokes that make the dashed curves clickable. The keyboard has buttons under the figure. */
export function SolutionTargets<One>({ solutions, approached, pointsOf, onPick, scale }: Props<One>): JSX.Element {
  return (
    <svg className="plot-targets" width={scale.width} height={scale.height} aria-hidden="true">
      {solutions.length > 1 &&
        solutions.map(
          (solution, i) =>
            solution !== approached && (
              <path
                key={i}
                className="solution-target"
                d={pathOf(pointsOf(solution), scale)}
                onClick={() => onPick(solution)}
              >
                <title>Start near this solution</title>
              </path>
            ),
        )}
    </svg>
  );
}
