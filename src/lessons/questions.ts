import type { Facts } from '../analysis/facts';
import type { QuestionKind } from './types';

/** The solver's answer: the right option, if there are options, and what happened. */
export interface Verdict {
  right?: number;
  finding: string;
}

export interface Kind {
  /** What the reveal must show: the step from iterate 0, the iterate after it, or the whole run. */
  about: 'step' | 'next' | 'run';
  /** None where the answer is dragged. */
  options: string[];
  judge(facts: Facts, other: Facts): Verdict;
}

const figure = (value: number, digits = 4): string => String(Number(value.toPrecision(digits))).replaceAll('-', '−');
const steps = (count: number): string => `${count} step${count === 1 ? '' : 's'}`;

export const questionKinds: Record<QuestionKind, Kind> = {
  'next-slope': {
    about: 'step',
    options: [],
    judge: ({ slopes }) => ({ finding: `The method’s next slope is ${figure(slopes[1])}.` }),
  },
  'next-side': {
    about: 'next',
    options: ['It stays short of the target', 'It hits the target', 'It overshoots the target'],
    judge: ({ misses: [first, second], solutions }) => ({
      right: Math.abs(second) < 1e-9 ? 1 : first * second > 0 ? 0 : 2,
      finding: `${solutions === undefined ? 'F' : 'The miss'} goes from ${figure(first)} to ${figure(second, Math.abs(second) < 1e-9 ? 1 : 4)}.`,
    }),
  },
  outcome: {
    about: 'run',
    options: ['It converges', 'It keeps moving away', 'A trajectory becomes infinite', 'The method does not apply'],
    judge: (facts) => ({
      right: ['converged', 'diverged', 'blew-up', 'not-applicable'].indexOf(facts.outcome),
      finding: facts.outcome === 'converged' ? `It takes ${steps(facts.steps)}.` : '',
    }),
  },
  'more-steps': {
    about: 'run',
    options: ['Fewer steps', 'As many steps', 'More steps'],
    judge: (facts, other) => ({
      right: 1 + Math.sign(facts.steps - other.steps),
      finding: `It takes ${steps(facts.steps)}, against ${other.steps}.`,
    }),
  },
  'same-slope': {
    about: 'step',
    options: ['The same, to round-off', 'Close, but not the same', 'Quite different'],
    judge({ slopes: [, slope] }, { slopes: [, other] }) {
      const gap = Math.abs(slope / other - 1);
      return {
        right: gap < 1e-11 ? 0 : gap < 1e-2 ? 1 : 2,
        finding: `This method gives ${figure(slope, 10)}, and shooting ${figure(other, 10)}.`,
      };
    },
  },
  'curve-one': {
    about: 'next',
    options: ['The boundary values only', 'The equation only', 'Both', 'Neither'],
    judge({ endGap = NaN, residual = NaN }) {
      const [ends, equation] = [endGap < 1e-9, residual < 1e-7];
      return {
        right: ends ? (equation ? 2 : 0) : equation ? 1 : 3,
        finding: `Curve 1 ${ends ? 'meets' : 'misses'} the boundary values, and its residual is ${figure(residual, 3)}.`,
      };
    },
  },
  solutions: {
    about: 'run',
    options: ['None', 'One', 'Two', 'More'],
    judge: ({ solutions = 0 }) => ({
      right: Math.min(3, solutions),
      finding: `The search found ${solutions || 'none'}.`,
    }),
  },
  trust: {
    about: 'run',
    options: ['It converges to the solution', 'It converges to something else', 'It does not converge'],
    judge: (facts) => ({
      right: facts.outcome !== 'converged' ? 2 : facts.near ? 0 : 1,
      finding: `It ends ${figure(facts.error ?? NaN, 2)} from the solution.`,
    }),
  },
  'final-error': {
    about: 'run',
    options: ['About the same', 'About half', 'About a quarter', 'About a sixteenth'],
    judge({ error = NaN }, { error: other = NaN }) {
      const gaps = [1, 2, 4, 16].map((divisor) => Math.abs(Math.log((divisor * error) / other)));
      return {
        right: gaps.indexOf(Math.min(...gaps)),
        finding: `It is ${figure(error, 3)}, against ${figure(other, 3)}.`,
      };
    },
  },
};

/** A dragged slope counts as right within this share of the method's own step. */
const CLOSE = 0.3;

export const isClose = (predicted: number, { slopes: [first, second] }: Facts): boolean =>
  Math.abs(predicted - second) <= CLOSE * Math.abs(second - first);
