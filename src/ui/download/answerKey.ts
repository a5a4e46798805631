import { answerKeyCsv, keyQuestion, warningOf, type Variant } from '../../export/answerKey';
import { readClassList } from '../../scene/classList';
import { readScene } from '../../scene/read';
import { analysed } from '../../store/files';
import { useHomework } from '../../store/homework';
import { getState, notify } from '../../store/state';
import { addressOf, outgoingScene } from '../share/outgoing';
import { withProgress } from './progress';
import { NoFile } from './solved';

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
      const { job } = reading;
      const entry = job && (await analysed('keyEntry', { job, question: keyQuestion(reading, job) }));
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
