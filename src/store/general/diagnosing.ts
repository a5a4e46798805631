import type { Diagnosis } from '../../findings/diagnosis';
import { systemLanes } from '../../worker/general/lanes';
import { getState, setState, subscribe, systemSearchOf, type AppState } from '../state';

/** The diagnosis of the run on show, once there is one. */
export function systemDiagnosisOf(state: AppState): Diagnosis | undefined {
  const { systemDiagnosed: made, system } = state;
  return made && made.history === system?.history && made.search === systemSearchOf(state) ? made.diagnosis : undefined;
}

let asked: Omit<NonNullable<AppState['systemDiagnosed']>, 'diagnosis'> | undefined;

function diagnose(state: AppState): void {
  const { system, dragging } = state;
  const search = systemSearchOf(state);
  if (!system || dragging || !search?.done || (asked?.history === system.history && asked.search === search)) return;
  const { job, history } = system;
  const mine = (asked = { history, search });
  const store = (diagnosis: Diagnosis): void => setState({ systemDiagnosed: { ...mine, diagnosis } });
  systemLanes.diagnosis.request(
    { name: 'diagnosis', input: { job, reference: search } },
    {
      report: (diagnosis) => store(diagnosis as Diagnosis),
      failed: () =>
        store(history.ending.outcome === 'converged' ? { verdict: { kind: 'unchecked', why: 'failed' } } : {}),
    },
  );
}

// This loads with the first part of the page that asks for a diagnosis, which may be after the search has ended.
subscribe(diagnose);
diagnose(getState());
