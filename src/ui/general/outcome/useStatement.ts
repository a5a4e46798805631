import { useShallow } from 'zustand/react/shallow';
import { systemDiagnosisOf } from '../../../store/general/diagnosing';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { isShown } from '../../../store/panels';
import { systemSearchOf, useApp, type AppState } from '../../../store/state';
import type { OutcomeStatement } from '../../outcome/statement';
import { keptBack, pendingText } from '../../outcome/useStatement';
import { systemStatementOf } from './statement';

function statementIn(state: AppState): OutcomeStatement | undefined {
  const { system, dragging } = state;
  if (!system || pendingText(state)) return undefined;
  if (system.reading.withheld) return keptBack(system.reading);
  const shown = isShown(state, 'solution');
  const hopeless = shown && systemSearchFindingFor(system, systemSearchOf(state)).kind === 'none';
  // In a drag the search trails the run, and a verdict would flicker.
  return systemStatementOf(system, (!dragging && systemDiagnosisOf(state)) || {}, hopeless, shown);
}

export const useSystemStatement = (): OutcomeStatement | undefined => useApp(useShallow(statementIn));
