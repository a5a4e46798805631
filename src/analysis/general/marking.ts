import { cameToRest } from '../../findings/limit';
import { taughtSearch } from '../../findings/general/taughtSearch';
import { uses } from '../../methods/catalog';
import { startingFrom } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import type { SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';
import { markOf, type Marked } from '../marking';
import { correctionSlips, MOST_POINTS, settingSlips, STEPS_BY_HAND, type Trial } from '../slips';
import { solutionValues } from './answerKey';
import { systemAnswer, valuesFor, valuesIn, wholeRun, type SystemQuestion } from './exercise';

/** The same numbers in other orders. */
function* orderSlips(unknowns: number, { ask, parts }: SystemQuestion, right: number[]): Generator<Trial> {
  if (ask === 'slope') return;
  let at = 0;
  const lists = parts.map(({ places }) => right.slice(at, (at += places.length)));
  yield [{ kind: 'reversed' }, lists.flatMap((list) => list.toReversed())];
  // The constants stay last, and a sort keeps the order of the unknowns at one place.
  const ranks = parts.flatMap(({ entry, places }) =>
    places.map((place) => (entry < unknowns ? place : Number.MAX_VALUE)),
  );
  yield [{ kind: 'interleaved' }, [...right.keys()].sort((i, j) => ranks[i] - ranks[j]).map((i) => right[i])];
}

/** Each slip, the likelier first. They are computed as they are asked for. */
function* slipsIn(task: SystemTask, question: SystemQuestion, right: number[]): Generator<Trial> {
  const { ask, k } = question;
  const { system, settings } = task;
  yield* orderSlips(system.size - system.constants.length, question, right);
  if (settings.N > MOST_POINTS) return;
  const history = wholeRun(task);
  const { iterates } = history;
  const given = ask === 'limit' ? undefined : iterates.at(k);
  if (given) yield* correctionSlips(right, valuesIn(given, question));

  for (const slip of settingSlips(settings, ['linearization', 'integrator'])) {
    const mistaken = variedSystem(task, { [slip.option]: slip.value });
    yield [slip, valuesFor(mistaken, question)];
    // The student starts from the iterate on show, or from the beginning.
    if (given && k > 0 && !uses(settings.method, 'slope2'))
      yield [slip, valuesFor(startingFrom(mistaken, given), { ...question, k: 0 })];
  }

  for (const [j, iterate] of iterates.slice(0, k + STEPS_BY_HAND).entries())
    yield [{ kind: 'iterate', k: j }, valuesIn(iterate, question)];
  // A whole search would keep the student waiting. The solution that matters is the one that the run approaches.
  const near = cameToRest(history) ? startingFrom(task, last(iterates)) : task;
  for (const solution of taughtSearch(near.system, { guess: near.guess, quick: true }).solutions)
    yield [{ kind: 'exact' }, solutionValues(solution, question)];
  yield [{ kind: 'intervals' }, valuesFor(variedSystem(task, { N: settings.N + 1 }), question)];
}

export function systemMarked(task: SystemTask, question: SystemQuestion, given: number[] | undefined): Marked {
  const answer = systemAnswer(task, question);
  if (!answer || !given) return { values: answer?.values };
  const { values, noises } = answer;
  return { values, mark: markOf(given, values, (i) => noises[i], slipsIn(task, question, values)) };
}
