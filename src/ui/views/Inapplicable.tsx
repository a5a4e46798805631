import type { JSX } from 'react';
import type { Patch } from '../../scene/keys';
import { choose } from '../../store/editing';
import { Explained } from '../glossary/Explained';

interface Props {
  why: string;
  /** A change of the scene after which the view applies. */
  offer?: { label: string; patch: Patch };
}

/** In place of a view that cannot apply. */
export function Inapplicable({ why, offer }: Props): JSX.Element {
  return (
    <div className="view-body">
      <p className="lead">
        <Explained>{why}</Explained>
      </p>
      {offer && (
        <div className="actions">
          <button onClick={() => choose(offer.patch)}>{offer.label}</button>
        </div>
      )}
    </div>
  );
}
