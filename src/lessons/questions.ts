import type { Facts } from '../analysis/facts';
import type { Choice } from '../scene/keys';

/** Each has its options and its judge here, so that no page states an answer. */
export type QuestionKind = Exclude<Choice<'predict'>, '' | 'aim'>;

/** The solver's answer: the right option, if there are options, and what happened. */
export interface Verdict {
  right?: number;
  finding: string;
}

export interface Kind {
  /** Its name for an author, and its words where the author gives none. */
  title: string;
  prompt: string;
  /** Whether it needs another run. */
  compares?: boolean;
  /** Whether one of its options is true of these runs. */
  fits(facts: Facts, other?: Facts): boolean;
  /** What the reveal must show: the step from iterate 0, the iterate after it, or the whole run. */
  about: 'step' | 'next' | 'run';
  /** None where the answer is dragged. */
  options: string[];
  judge(facts: Facts, other: Facts): Verdict;
}

const figure = (value: number, digits = 4): string => String(Number(value.toPrecision(digits))).replaceAll('-', '−');
const steps = (count: number): string => `${count} step${count === 1 ? '' : 's'}`;

const OUTCOMES = ['converged', 'diverged', 'blew-up', 'not-applicable'];
const DIVISORS = [1, 2, 4, 16];
/** In logarithms: a ratio further than 1.5 times from all of them is none of them. */
const ABOUT = Math.log(1.5);

const converges = (facts?: Facts): boolean => facts?.outcome === 'converged';
const hasNextSlope = (facts?: Facts): boolean => Number.isFinite(facts?.slopes[1]);
const gapsOf = ({ error = NaN }: Facts, other?: Facts): number[] =>
  DIVISORS.map((divisor) => Math.abs(Math.log((divisor * error) / (other?.error ?? NaN))));

export const questionKinds: Record<QuestionKind, Kind> = {
  'next-slope': {
    title: 'The next slope, by dragging',
    prompt: 'Which slope will the method try next? Drag the purple ring on the figure.',
    fits: (facts) => hasNextSlope(facts) && facts.solutions !== undefined,
    about: 'step',
    options: [],
    judge: ({ slopes }) => ({ finding: `The method’s next slope is ${figure(slopes[1])}.` }),
  },
  'next-side': {
    title: 'Short, hit or overshoot',
    prompt: 'What will iterate 1 do?',
    fits: ({ misses }) => Number.isFinite(misses[1]),
    about: 'next',
    options: ['It stays short of the target', 'It hits the target', 'It overshoots the target'],
    judge: ({ misses: [first, second], solutions }) => ({
      right: Math.abs(second) < 1e-9 ? 1 : first * second > 0 ? 0 : 2,
      finding: `${solutions === undefined ? 'F' : 'The miss'} goes from ${figure(first)} to ${figure(second, Math.abs(second) < 1e-9 ? 1 : 4)}.`,
    }),
  },
  outcome: {
    title: 'How the run ends',
    prompt: 'What will the run do?',
    fits: () => true,
    about: 'run',
    options: [
      'It converges',
      'It keeps moving away',
      'A trajectory becomes infinite',
      'The method does not apply',
      'None of these',
    ],
    judge: (facts) => ({
      right:
        OUTCOMES.includes(facts.outcome) && (facts.outcome !== 'blew-up' || facts.infinite)
          ? OUTCOMES.indexOf(facts.outcome)
          : OUTCOMES.length,
      finding: facts.outcome === 'converged' ? `It takes ${steps(facts.steps)}.` : '',
    }),
  },
  'more-steps': {
    title: 'Fewer or more steps',
    prompt: 'How many steps will it need, compared with the other run?',
    compares: true,
    fits: (facts, other) => converges(facts) && converges(other),
    about: 'run',
    options: ['Fewer steps', 'As many steps', 'More steps'],
    judge: (facts, other) => ({
      right: 1 + Math.sign(facts.steps - other.steps),
      finding: `It takes ${steps(facts.steps)}, against ${other.steps}.`,
    }),
  },
  'same-slope': {
    title: 'The same next slope',
    prompt: 'How will the new slope compare with that of the other run?',
    compares: true,
    fits: (facts, other) => hasNextSlope(facts) && hasNextSlope(other),
    about: 'step',
    options: ['The same, to round-off', 'Close, but not the same', 'Quite different'],
    judge({ slopes: [, slope] }, { slopes: [, other] }) {
      const gap = slope === other ? 0 : Math.abs(slope / other - 1);
      return {
        right: gap < 1e-11 ? 0 : gap < 1e-2 ? 1 : 2,
        finding: `This method gives ${figure(slope, 10)}, and shooting ${figure(other, 10)}.`,
      };
    },
  },
  'curve-one': {
    title: 'What curve 1 satisfies',
    prompt: 'What will curve 1 satisfy?',
    fits: ({ endGap, residual }) => Number.isFinite(endGap) && Number.isFinite(residual),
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
    title: 'How many solutions',
    prompt: 'How many solutions are there to find?',
    fits: ({ counted }) => counted === true,
    about: 'run',
    options: ['None', 'One', 'Two', 'More'],
    judge: ({ solutions = 0 }) => ({
      right: Math.min(3, solutions),
      finding: `The search found ${solutions || 'none'}.`,
    }),
  },
  trust: {
    title: 'Whether it finds the solution',
    prompt: 'What will the run do?',
    fits: ({ error, near, counted }) => Number.isFinite(error) && (near === true || counted === true),
    about: 'run',
    options: ['It converges to the solution', 'It converges to something else', 'It does not converge'],
    judge: (facts) => ({
      right: facts.outcome !== 'converged' ? 2 : facts.near ? 0 : 1,
      finding: `It ends ${figure(facts.error ?? NaN, 2)} from the solution.`,
    }),
  },
  'final-error': {
    title: 'The last error',
    prompt: 'How large will its last error be, compared with that of the other run?',
    compares: true,
    fits: (facts, other) => Math.min(...gapsOf(facts, other)) < ABOUT,
    about: 'run',
    options: ['About the same', 'About half', 'About a quarter', 'About a sixteenth'],
    judge(facts, other) {
      const gaps = gapsOf(facts, other);
      return {
        right: gaps.indexOf(Math.min(...gaps)),
        finding: `It is ${figure(facts.error ?? NaN, 3)}, against ${figure(other.error ?? NaN, 3)}.`,
      };
    },
  },
};

/** A dragged slope counts as right within this share of the method's own step. */
const CLOSE = 0.3;

export const isClose = (predicted: number, { slopes: [first, second] }: Facts): boolean =>
  Math.abs(predicted - second) <= CLOSE * Math.abs(second - first);
