import { iterationTable, type Table } from '../../export/table';
import { scriptOf } from '../../export/script';
import type { Language } from '../../expression/script';
import type { Result } from '../../solve/result';
import { reportOf, rootReportOf, withheldReportOf, type Report } from '../../solve/results';
import { analysed } from '../../store/files';
import { errorsFor } from '../../store/findings';
import { isShown } from '../../store/panels';
import { getState } from '../../store/state';
import { stepOf } from '../presenters/table';
import { columnsOf } from '../views/table/columns';
import { meshValuesOf } from '../views/table/meshValues';
import { NoFile, refuseScript, solved } from './solved';

export { figuresOf } from './figure';

export async function report(): Promise<Report> {
  const { reading } = getState();
  if (reading.roots && reading.withheld) return withheldReportOf(reading);
  if (reading.roots?.job) return rootReportOf(reading, await analysed('roots', reading.roots.job));
  if (reading.roots) throw new NoFile('There is nothing to export, because this scene cannot be read.');
  const { result, search, diagnosis } = await solved();
  return search && diagnosis ? reportOf(result, search, diagnosis) : withheldReportOf(result.reading, result);
}

export function script(language: Language): string {
  const { reading } = getState();
  refuseScript(reading.job);
  const text = scriptOf(reading, reading.job, language);
  if (!text) throw new NoFile('The derivatives of this f are too long for a script. Picard’s rule needs none.');
  return text;
}

type Writer = (table: Table, result: Result) => string;

export async function table(write: Writer): Promise<string> {
  const { result, search } = await solved();
  return write(iterationTable(result, columnsOf(result, errorsFor(result, search?.solutions))), result);
}

/** Of the iterate that the player rests at, or of the last one while it plays or if one system gave it. */
export async function meshValues(write: Writer): Promise<string> {
  const { result, search } = await solved();
  const state = getState();
  const { k, playing, preview } = state.player;
  const step = stepOf(
    result,
    playing || preview || result.finding.direct?.solution ? result.history.iterates.length - 1 : k,
  );
  if (!step) throw new NoFile('There are no mesh values, because the method could not start.');
  const solutions = isShown(state, 'solution') ? search?.solutions : undefined;
  return write(meshValuesOf(step, errorsFor(result, solutions)), result);
}
