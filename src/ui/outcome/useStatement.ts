import { useShallow } from 'zustand/react/shallow';
import { jobOf } from '../../scene/pairing';
import type { Reading } from '../../scene/read';
import { diagnosisOf } from '../../store/diagnosing';
import { searchFindingFor } from '../../store/findings';
import { isShown } from '../../store/panels';
import { isCurrent, runOf, searchOf, useApp, type AppState } from '../../store/state';
import { statementOf, type OutcomeStatement } from './statement';

/** What to say instead of an outcome, while the scene has none. */
export function pendingText(state: AppState): string | undefined {
  const { reading, work, dragging } = state;
  if (reading.messages.has('seed')) return 'Waiting for a seed.';
  if (!jobOf(reading)) return 'Waiting for input that can be read.';
  if (work.state === 'cancelled') return 'Cancelled.';
  if (work.state === 'failed') return `The solver failed. ${work.message}`;
  return isCurrent(state) || (dragging && runOf(state) && work.state !== 'slow') ? undefined : 'Working…';
}

export const keptBack = ({ locked }: Reading): OutcomeStatement => ({
  headline: '',
  text: locked.includes('solution')
    ? 'This link keeps the solution and the later steps hidden.'
    : 'The solution and the later steps appear once you have answered.',
  tone: 'plain',
});

function statementIn(state: AppState): OutcomeStatement | undefined {
  const { result, dragging } = state;
  if (!result || pendingText(state)) return undefined;
  if (result.reading.withheld) return keptBack(result.reading);
  const search = searchOf(state);
  const hopeless = isShown(state, 'solution') && searchFindingFor(result, search).kind === 'none';
  // In a drag the search trails the run, and a verdict would flicker.
  return statementOf(result, (!dragging && diagnosisOf(state)) || {}, hopeless);
}

export const useStatement = (): OutcomeStatement | undefined => useApp(useShallow(statementIn));
