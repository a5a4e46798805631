import type { JSX } from 'react';
import { eigenPatch } from '../../scene/zero';
import { choose } from '../../store/editing';
import { isLocked } from '../../store/panels';
import { getState, useApp } from '../../store/state';

const MOST_OFFERS = 6;

/** Of a linear homogeneous problem, with an offer to look for the values at which it has more solutions. */
export function ZeroNote(): JSX.Element | null {
  const parameters = useApp(({ reading }) => reading.possibleEigenvalues);
  const keptBack = useApp(({ reading }) => reading.withheld !== undefined);
  const locked = useApp((state) => isLocked(state, 'unknown'));
  if (parameters.length === 0 || keptBack) return null;
  return (
    <div className="refusal doubt" role="note" aria-label="Zero solution">
      <div>Zero is always a solution here. The values of a parameter that allow others are its eigenvalues.</div>
      {!locked && (
        <div className="actions">
          {parameters.slice(0, MOST_OFFERS).map(({ name, glyph }) => (
            <button key={name} onClick={() => choose(eigenPatch(getState().reading.scene, name))}>
              Find the eigenvalues {glyph}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
