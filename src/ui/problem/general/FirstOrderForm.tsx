import type { JSX } from 'react';
import { firstOrderTex } from '../../../scene/general/form';
import { useApp } from '../../../store/state';
import { conditionTex } from '../../common/Statement';
import { Formula } from '../../common/Tex';

/** What the methods are given: z′ = F(x, z), and the conditions. */
export function FirstOrderForm(): JSX.Element {
  const general = useApp((state) => state.reading.general);
  if (!general?.equations) return <p className="note">It is shown once the equations can be read.</p>;
  const { vector, rows } = firstOrderTex(general.equations);
  const constants = Boolean(general.unknownConstants?.length);
  return (
    <div className="first-order">
      <p className="note">
        Each unknown and its lower derivatives{constants && ', and each unknown constant,'} make one vector:
      </p>
      <Formula>{vector}</Formula>
      <p className="note">Its equations are all of first order:</p>
      {rows.map((row, i) => (
        <Formula key={i}>{row}</Formula>
      ))}
      {general.conditions && (
        <>
          <p className="note">The conditions, as they were understood:</p>
          <Formula>{general.conditions.map((one) => `{${conditionTex(one)}}`).join(',\\quad\\allowbreak ')}</Formula>
        </>
      )}
    </div>
  );
}
