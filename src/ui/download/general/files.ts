import { systemScriptOf } from '../../../export/script/general';
import type { Table } from '../../../export/table';
import type { Language } from '../../../expression/script';
import { uses } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';
import { systemReportOf, withheldSystemReportOf } from '../../../solve/general/results';
import type { Report } from '../../../solve/results';
import { solvedCutProblem } from '../../../store/general/cutProblem';
import { analysedSystem } from '../../../store/general/files';
import { isShown } from '../../../store/panels';
import { getState } from '../../../store/state';
import { iterationsOf, meshValuesOf } from '../../general/table/tables';
import { NoFile, refuseScript, solvedSystem } from '../solved';

export { systemFiguresOf as figuresOf } from './figure';

export async function report(): Promise<Report> {
  const { result, search, diagnosis } = await solvedSystem();
  return search && diagnosis ? systemReportOf(result, search, diagnosis) : withheldSystemReportOf(result);
}

export async function script(language: Language): Promise<string> {
  const { reading } = getState();
  const job = reading.general?.job;
  refuseScript(job);
  const coefficients = uses(job.settings.method, 'guess') ? await analysedSystem('coefficients', job) : [];
  const general = reading.general as SystemResult['general'];
  const text = systemScriptOf({ reading, general, job }, coefficients, language);
  if (!text) throw new NoFile('These equations or their derivatives are too long for a script.');
  return text;
}

type Writer = (table: Table, result: SystemResult) => string;

export async function table(write: Writer): Promise<string> {
  const { result, search } = await solvedSystem();
  const solved = await solvedCutProblem(result, search?.solutions);
  return write(iterationsOf(result, search?.solutions, solved), result);
}

/** Of the iterate that the player rests at, or of the last one while it plays. */
export async function meshValues(write: Writer): Promise<string> {
  const { result, search } = await solvedSystem();
  const state = getState();
  const { k, playing, preview } = state.player;
  const solutions = isShown(state, 'solution') ? search?.solutions : undefined;
  const values = meshValuesOf(result, playing || preview ? result.history.iterates.length - 1 : k, solutions);
  if (!values) throw new NoFile('There are no mesh values, because the method could not start.');
  return write(values, result);
}
