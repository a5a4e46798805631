import type { JSX } from 'react';
import type { ClaimName } from '../../../analysis/equivalence';
import { isDamped } from '../../../methods/catalog';
import { runOf, useApp } from '../../../store/state';
import { magnitude } from '../../common/format';
import { dropoutNote, wordings, type AnyClaim } from './words';

function Gaps({ claim }: { claim: AnyClaim }): JSX.Element {
  if (claim.dropouts.length > 0)
    return (
      <td colSpan={2} className="words">
        <small>{dropoutNote(claim.dropouts)}</small>
      </td>
    );
  return (
    <>
      <td>{magnitude(claim.difference)}</td>
      <td>{magnitude(claim.finer)}</td>
    </>
  );
}

interface Props {
  claims: AnyClaim[];
  chosen: ClaimName;
  onPick: (name: ClaimName) => void;
  /** What they were measured with. */
  schemes: string;
  remarks?: Partial<Record<ClaimName, string>>;
}

/** Each theorem with its gap on two meshes. */
export function Claims({ claims, chosen, onPick, schemes, remarks }: Props): JSX.Element {
  const damped = useApp((state) => {
    const run = runOf(state);
    return run && isDamped(run.job.settings);
  });
  return (
    <table aria-label="Theorems" className="clickable">
      <thead>
        <tr>
          <th className="words">{damped ? `${schemes}, undamped` : schemes}</th>
          <th>apart</th>
          <th>at h/2</th>
        </tr>
      </thead>
      <tbody>
        {claims.map((row) => (
          <tr key={row.name} aria-current={row.name === chosen || undefined} onClick={() => onPick(row.name)}>
            <td className="words">
              <button>
                {wordings[row.name].title}
                {remarks?.[row.name] && <small> ({remarks[row.name]})</small>}
              </button>
            </td>
            <Gaps claim={row} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
