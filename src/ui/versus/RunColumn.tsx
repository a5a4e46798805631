import type { JSX, ReactNode } from 'react';
import type { Variant } from '../../methods/catalog';
import { methodTitle } from '../../scene/methods';
import { useShown } from '../../store/panels';
import { toned } from '../common/theme';
import { Caption } from '../figure/Fittings';
import { Explained } from '../glossary/Explained';
import { toneOf } from '../presenters/table';
import './versus.css';

interface Props {
  variant: Variant;
  /** How the run starts and, once the player has come so far, how it ends. */
  start: string;
  end?: string;
  caption: string;
  children: ReactNode;
}

/** The words around one of two runs. */
export function RunColumn({ variant, start, end, caption, children }: Props): JSX.Element {
  const told = useShown('outcome') && end;
  const title = methodTitle(variant);
  return (
    <div className="run" role="group" aria-label={title} style={toned(toneOf(variant))}>
      <p className="run-name">{title}</p>
      <p className="run-state">
        <span>
          <Explained>{start}</Explained>
        </span>{' '}
        {told && <strong>{end}</strong>}
      </p>
      {children}
      <Caption>{caption}</Caption>
    </div>
  );
}
