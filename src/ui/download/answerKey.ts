import type { KeyEntry } from '../../analysis/answerKey';
import {
  answerKeyCsv,
  keyQuestion,
  systemKeyAsked,
  systemKeyQuestion,
  warningOf,
  type Variant,
} from '../../export/answerKey';
import { readClassList } from '../../scene/classList';
import { readScene, type Reading } from '../../scene/read';
import { analysed } from '../../store/files';
import { analysedSystem } from '../../store/general/files';
import { useHomework } from '../../store/homework';
import { getState, notify } from '../../store/state';
import { addressOf, outgoingScene } from '../share/outgoing';
import { withProgress } from './progress';
import { NoFile } from './solved';

function entryFor(reading: Reading): Promise<KeyEntry> | undefined {
  const { job } = reading;
  if (job) return analysed('keyEntry', { job, question: keyQuestion(reading, job) });
  const asked = systemKeyAsked(reading);
  return asked && analysedSystem('keyEntry', { job: asked.job, question: systemKeyQuestion(asked) });
}

/** The homework that Share holds, solved for each student of its class list. */
export function answerKey(): Promise<string> {
  const state = getState();
  if (state.reading.locked.includes('solution'))
    throw new NoFile('This link keeps the solution hidden, so it has no answer key.');
  const { changes, classList } = useHomework.getState();
  const students = readClassList(classList);
  if (students.length === 0)
    throw new NoFile('An answer key needs a class list. Paste one in Share, under “A variant for each student”.');
  const common = outgoingScene(state, changes);
  return withProgress('Solving each variant', async (signal, report) => {
    const variants: Variant[] = [];
    for (const student of students) {
      const scene = { ...common, seed: student.name };
      const reading = readScene(scene);
      const entry = await entryFor(reading);
      signal.throwIfAborted();
      variants.push({ ...student, link: addressOf(scene), reading, entry });
      report(variants.length / students.length);
    }
    const flagged = variants.filter(warningOf).length;
    if (flagged > 0)
      notify(`The key flags ${flagged} of the ${variants.length} variants. Its column “status” says why.`);
    return answerKeyCsv(variants);
  });
}
