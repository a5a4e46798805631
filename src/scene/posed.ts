import { BEYOND_LINEAR } from '../expression/condition';
import { InputError } from '../expression/inputError';
import { Fields } from './fields';
import { hasConditions, looksGeneral } from './general/equations';
import { readGeneralProblem } from './general/problem';
import { generalId } from './general/run';
import { scalarEnds, scalarStart } from './general/scalar';
import { fingerprint } from './job';
import { labelOf, patched, textOf, type Patch, type Scene } from './keys';
import { withPlainNames } from './parameters';
import { readProblem, type ReadProblem } from './problem';
import { doubtAbout, wholeIn, type Whole } from './whole';

/** A scene with each part of its problem at its own key, and that problem. */
export interface Posed {
  scene: Scene;
  fields: Fields;
  problem: ReadProblem;
}

function readWith(reader: (fields: Fields) => ReadProblem, scene: Scene): Posed {
  const fields = new Fields(withPlainNames(scene));
  return { scene, fields, problem: reader(fields) };
}

function readScalar(scene: Scene): Posed {
  const posed = readWith(readProblem, scene);
  const start = scalarStart(posed.fields, posed.problem);
  return start ? readWith(readProblem, patched(scene, start)) : posed;
}

/** A problem that format 1 accepts is read as that, however it is written. */
function read(scene: Scene): Posed {
  if (hasConditions(scene) || textOf(scene, 'unknown').trim() !== '') {
    const general = readWith(readGeneralProblem, scene);
    const ends = scalarEnds(general.problem.general);
    const scalar = ends && readScalar(patched(scene, ends));
    return scalar?.problem.source ? scalar : general;
  }
  const scalar = readScalar(scene);
  const { source, equation } = scalar.problem;
  if (source) return scalar;
  const faults = ['left', 'right'].flatMap((side) => scalar.fields.messages.get(side)?.text ?? []);
  if (equation ? faults.length === 0 : !looksGeneral(scene)) return scalar;
  const general = readWith(readGeneralProblem, scene);
  return !equation || faults.includes(BEYOND_LINEAR) || general.problem.general?.source ? general : scalar;
}

export const isGeneral = (scene: Scene): boolean => readPosed(scene).problem.general !== undefined;

/** Equal for equal problems, and empty for one that was refused. */
const meaningOf = ({ source, general }: ReadProblem): string => (source ? fingerprint(source) : generalId(general));

/** The scene stays as it was given, and has no problem. */
function refused(scene: Scene, { problem }: Posed, key: string, { message, repairs }: InputError): Posed {
  const fields = new Fields(scene);
  fields.messages.set(key, { text: message, repairs });
  return {
    scene,
    fields,
    problem: { ...problem, source: undefined, general: problem.general && { equations: problem.general.equations } },
  };
}

/** The first key to which the scene gives another meaning than the whole problem does. */
function contradicted(scene: Scene, { parts }: Whole, { scene: moved, problem }: Posed): string | undefined {
  const differing = Object.keys(parts).filter(
    (key) => key !== 'f' && Object.hasOwn(scene, key) && scene[key] !== parts[key],
  );
  const meaning = meaningOf(problem);
  return differing.find((key) => meaningOf(read({ ...moved, [key]: scene[key] }).problem) !== meaning);
}

/** Reads the problem. Where `f` holds a whole one, its parts take the place of the defaults. */
export function readPosed(scene: Scene): Posed {
  const whole = looksGeneral(scene) ? undefined : wholeIn(scene);
  if (!whole) return read(scene);
  const { parts, leftOut, refusal } = whole;
  const posed = read({ ...scene, ...parts });
  if (refusal) {
    // An equation of third order is a truer reason than its three conditions.
    const own = posed.fields.messages.get('f');
    return refused(scene, posed, 'f', own ? new InputError(own.text) : refusal);
  }
  // With nothing to move and nothing that can be read, the text stays as it was typed.
  if (Object.keys(parts).length === 1 && posed.fields.messages.has('f')) return read(scene);
  const key = meaningOf(posed.problem) && contradicted(scene, whole, posed);
  if (key) {
    const stated = parts[key].slice(0, 60);
    const repairs = [
      { label: `Use ${stated}`, others: parts },
      { label: `Use ${textOf(scene, key).slice(0, 60)}`, others: { ...parts, [key]: scene[key] } },
    ];
    const message = `${labelOf(key)}: this contradicts the problem in the equation’s field, which has ${stated}.`;
    return refused(scene, posed, key, new InputError(message, undefined, repairs));
  }
  const used = posed.problem.parameters.map(({ name }) => `p.${name}`);
  const unused = meaningOf(posed.problem)
    ? Object.keys(parts).filter((key) => key.startsWith('p.') && !used.includes(key))
    : [];
  for (const doubt of doubtAbout([...leftOut, ...unused.map((key) => `${key.slice(2)} = ${parts[key]}`)]))
    posed.fields.doubt('f', doubt);
  return { ...posed, scene: patched(posed.scene, Object.fromEntries(unused.map((key) => [key, scene[key]]))) };
}

/** What typing a text into the equation's field changes: the keys that it states give way to it. */
export function typingEquation(scene: Scene, f: string): Patch {
  const whole = wholeIn({ ...scene, f });
  const stated = whole && !whole.refusal ? Object.keys(whole.parts) : [];
  return { ...Object.fromEntries(stated.map((key) => [key, undefined])), f };
}
