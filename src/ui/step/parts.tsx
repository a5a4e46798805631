import type { JSX, ReactNode } from 'react';
import { Icon } from '../common/Icon';
import { Formula } from '../common/Tex';
import { Explained } from '../glossary/Explained';
import { Symbols } from '../glossary/Symbols';
import type { StepLine } from '../presenters/types';
import { Numbers } from './Numbers';

interface LineProps {
  line: StepLine;
  /** The phases of this iteration, and the one that the player is in. */
  phases: readonly StepLine['phase'][];
  phase: number;
  /** Puts something around the numbers. */
  wrap?: (numbers: JSX.Element) => JSX.Element;
  children?: ReactNode;
}

export function Line({ line, phases, phase, wrap = (numbers) => numbers, children }: LineProps): JSX.Element {
  const { general, numbers, note } = line;
  const later = phases.indexOf(line.phase) > phase ? ' to-come' : '';
  return (
    <div className={line.phase === phases[phase] ? 'step-line current' : 'step-line'}>
      <Formula>{general}</Formula>
      {numbers && wrap(<Numbers className={`numbers${later}`}>{numbers}</Numbers>)}
      {children}
      {note && (
        <p className={`step-note${later}`}>
          <Explained>{note}</Explained>
        </p>
      )}
    </div>
  );
}

interface BackgroundProps {
  lines: StepLine[];
  /** As TeX, what the lines take for granted. */
  terms: string[];
  children?: ReactNode;
}

export function Background({ lines, terms, children }: BackgroundProps): JSX.Element {
  const formulas = [...lines.flatMap(({ details = [] }) => details), ...terms];
  return (
    <div className="step-background">
      <Symbols formulas={lines.map(({ general }) => general)} />
      <details className="fold">
        <summary>
          <Icon name="next" />
          The formulas behind these
        </summary>
        {formulas.map((tex, i) => (
          <Formula key={i}>{tex}</Formula>
        ))}
        <Symbols formulas={formulas} />
      </details>
      {children}
    </div>
  );
}
