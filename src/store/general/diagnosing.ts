import type { SystemDiagnosis } from '../../findings/general/diagnosis';
import { nearDiagnosis } from '../../findings/general/near';
import { systemLanes } from '../../worker/general/lanes';
import { getState, setState, subscribe, systemSearchOf, type AppState } from '../state';
import { systemErrorsFor, type SystemErrors } from './findings';

const plain = new WeakMap<SystemErrors, SystemDiagnosis | undefined>();

/** What is known of the run on show without a worker. A run that ends near a solution needs no more. */
function plainDiagnosis(state: AppState): SystemDiagnosis | undefined {
  const { system } = state;
  if (system?.history.ending.outcome !== 'converged') return undefined;
  const solutions = systemSearchOf(state)?.solutions;
  const errors = systemErrorsFor(system, solutions);
  if (!errors || !solutions) return undefined;
  if (!plain.has(errors)) plain.set(errors, nearDiagnosis(system.job.system, system.history, errors, solutions));
  return plain.get(errors);
}

/** The diagnosis of the run on show, once there is one. */
export function systemDiagnosisOf(state: AppState): SystemDiagnosis | undefined {
  const { systemDiagnosed: made, system } = state;
  return made && made.history === system?.history && made.search === systemSearchOf(state)
    ? made.diagnosis
    : plainDiagnosis(state);
}

let asked: Omit<NonNullable<AppState['systemDiagnosed']>, 'diagnosis'> | undefined;

function diagnose(state: AppState): void {
  const { system, dragging } = state;
  const search = systemSearchOf(state);
  if (!system || dragging || !search?.done || (asked?.history === system.history && asked.search === search)) return;
  const { job, history } = system;
  const mine = (asked = { history, search });
  if (plainDiagnosis(state)) return systemLanes.diagnosis.cancel();
  const store = (diagnosis: SystemDiagnosis): void => setState({ systemDiagnosed: { ...mine, diagnosis } });
  systemLanes.diagnosis.request(
    { name: 'diagnosis', input: { job, reference: search } },
    {
      report: (diagnosis) => store(diagnosis as SystemDiagnosis),
      failed: () =>
        store(history.ending.outcome === 'converged' ? { verdict: { kind: 'unchecked', why: 'failed' } } : {}),
    },
  );
}

// This loads with the first part of the page that asks for a diagnosis, which may be after the search has ended.
subscribe(diagnose);
diagnose(getState());
