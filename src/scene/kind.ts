import { BEYOND_LINEAR } from '../expression/condition';
import { Fields } from './fields';
import { hasConditions, looksGeneral } from './general/equations';
import { constantStarts } from './general/constants';
import { infiniteEnds } from './general/infinite';
import { readGeneralProblem } from './general/problem';
import { generalId } from './general/run';
import { scalarEnds, scalarStart } from './general/scalar';
import { fingerprint } from './job';
import { patched, textOf, type Patch, type Scene } from './keys';
import { withPlainNames } from './parameters';
import { reachesInfinity, readProblem, type ReadProblem } from './problem';

/** A scene with each part of its problem at its own key, and that problem. */
export interface Posed {
  scene: Scene;
  fields: Fields;
  problem: ReadProblem;
}

/** Each of the `moves` finds what belongs at other keys, where the fields, handles and sliders change it. */
function reader(
  read: (fields: Fields) => ReadProblem,
  ...moves: ((fields: Fields, problem: ReadProblem) => Patch | undefined)[]
): (scene: Scene) => Posed {
  const once = (scene: Scene): Posed => {
    const fields = new Fields(withPlainNames(scene));
    return { scene, fields, problem: read(fields) };
  };
  return (scene) =>
    moves.reduce((posed, move) => {
      const patch = move(posed.fields, posed.problem);
      return patch ? once(patched(posed.scene, patch)) : posed;
    }, once(scene));
}

const readScalar = reader(readProblem, scalarStart);
const readGeneral = reader(readGeneralProblem, infiniteEnds, constantStarts);

/** Reads a problem whose parts are at their keys. One that format 1 accepts is read as that, however it is written. */
export function readEither(scene: Scene): Posed {
  if (hasConditions(scene) || textOf(scene, 'unknown').trim() !== '') {
    const general = readGeneral(scene);
    const ends = scalarEnds(general.problem.general);
    const scalar = ends && readScalar(patched(scene, ends));
    return scalar?.problem.source ? scalar : general;
  }
  const scalar = readScalar(scene);
  const { source, equation } = scalar.problem;
  if (source) return scalar;
  if (equation && reachesInfinity(scalar.problem.trees)) return readGeneral(scene);
  const faults = ['left', 'right'].flatMap((side) => scalar.fields.messages.get(side)?.text ?? []);
  if (equation ? faults.length === 0 : !looksGeneral(scene)) return scalar;
  const general = readGeneral(scene);
  return !equation || faults.includes(BEYOND_LINEAR) || general.problem.general?.source ? general : scalar;
}

/** Equal for equal problems, and empty for one that was refused. */
export const meaningOf = ({ source, general }: ReadProblem): string =>
  source ? fingerprint(source) : generalId(general);
