import { spelled, type Code } from './spell';
import { recorder, type Program, type Step } from './steps';
import { constants, EULER, SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { fold, nameOf, numberOf, operandsOf, type Tree } from './tree';

export type { Code };

/** Records trees as steps, and gives each one's index. */
function emitter(): { steps: Step[]; emit: (tree: Tree) => number } {
  const { steps, place } = recorder();
  // Multiplying is several times faster than `**`.
  const wholePower = (base: number, n: number): number => {
    if (n < 0) return place(['divide', place(1), wholePower(base, -n)]);
    if (n <= 1) return n === 1 ? base : place(1);
    const half = wholePower(base, n >> 1);
    const square = place(['multiply', half, half]);
    return n % 2 ? place(['multiply', square, base]) : square;
  };
  const done = new Map<Tree, number>();
  const emit = (tree: Tree): number =>
    fold<number>(
      tree,
      {
        number: place,
        symbol: (name) => place(constants.get(name) ?? name),
        operation(operation, operands, self) {
          if (operation === 'pow') {
            const [base, exponent] = operandsOf(self);
            const n = numberOf(exponent) ?? NaN;
            if (Number.isInteger(n) && Math.abs(n) <= 64) return wholePower(operands[0], n);
            if (nameOf(base) === EULER) return place(['exp', operands[1]]);
          }
          return place([operation, ...operands]);
        },
      },
      done,
    );
  return { steps, emit };
}

const slots = new Map([
  [VARIABLE, 'point.x'],
  [UNKNOWN, 'point.u'],
  [SLOPE, 'point.v'],
]);

/** The body of a function that reads x, u, v from `point` and writes its named results to it. */
export function generate(results: Record<string, Tree>): Code {
  const { steps, emit } = emitter();
  const writes = Object.entries(results).map(([name, tree]): [string, number] => [`point.${name}`, emit(tree)]);
  return spelled(steps, writes, (name) => slots.get(name));
}

export function programOf(values: (Tree | undefined)[], jacobian: (Tree | undefined)[] = []): Program {
  const { steps, emit } = emitter();
  const stepsOf = (trees: (Tree | undefined)[]): Program['values'] => Array.from(trees, (tree) => tree && emit(tree));
  return { steps, values: stepsOf(values), jacobian: stepsOf(jacobian) };
}
