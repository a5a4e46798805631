import type { Relaxed } from '../../methods/iterates';
import { correctingPhases, moveLine, systemLine } from './correcting';
import { curveColumns } from './curves';
import { endEquationsTex, endRowsTex } from './endRows';
import { relaxedRow } from './rows';
import { r, rowTex } from './tex';
import type { Presenter, Step, StepLine } from './types';

function lines(step: Step<Relaxed>): StepLine[] {
  const u = `{${step.result.reading.names.tex.u}}`;
  const details = [r`${endEquationsTex(step)},\quad\allowbreak ${endRowsTex(step, u)}`, rowTex(step)];
  const system = systemLine(step, details, `G_i = ${u}_{i-1} - 2${u}_i + ${u}_{i+1} - h^2 f_i`);
  return [{ ...system, rows: step.iterate.system?.rhs.map((_, i) => i) }, moveLine(step)];
}

export const relaxation: Presenter<Relaxed, 'correction' | 'move'> = {
  dash: 'dash',
  phases: correctingPhases,
  lines,
  row: relaxedRow,
  columns: curveColumns,
};
