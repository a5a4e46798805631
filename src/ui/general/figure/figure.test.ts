import { expect, test } from 'vitest';
import type { Scene } from '../../../scene/keys';
import { pairingOf } from '../../../scene/pairing';
import { readScene } from '../../../scene/read';
import { readWindow, windowText } from '../../../scene/window';
import { runSystemBeside } from '../../../solve/general/beside';
import type { SystemResult } from '../../../solve/general/result';
import { runSystemJob } from '../../../solve/general/running';
import { timelineOf } from '../../../store/timeline';
import { atRest } from '../../plot/marks';
import { scaleOf } from '../../plot/scale';
import { captionOf } from './caption';
import { ROOM } from './sentences';
import { choiceOf, patchOf } from './choice';
import { framesOf, plotsOf } from './figureOf';
import { gridOf } from './grid';
import type { Subject } from './subject';

function resultOf(scene: Scene): SystemResult {
  const reading = readScene({ N: '21', max: '4', ...scene });
  const general = reading.general as SystemResult['general'];
  expect([...reading.messages]).toEqual([]);
  return { reading, general, job: general.job, ...runSystemJob(general.job) };
}

const subjectsOf = (result: SystemResult): Subject[] =>
  timelineOf(result).phases.flatMap((count, k) =>
    Array.from({ length: count }, (_, phase) => ({
      result,
      choice: choiceOf(result.reading, result.general.equations),
      position: { k, phase },
      preview: false,
      solutions: [],
    })),
  );

const names = Array.from({ length: 12 }, (_, i) => `y${i + 1}`);
const PAIR = { f: "p'' = q; q'' = p^2", conditions: 'p(0) = 1; q(0) = 0; p(1) = 0; q(1) = 1' };
const scenes: Scene[] = [
  PAIR,
  { ...PAIR, plot: 'phase-plane' },
  { f: "y'' = -1", conditions: "y(0) = 0; y'(0) = 1; y(T) = 0", unknown: 'T', a: '0', b: 'T', 'p.T': '3' },
  { f: "y'' = y + y^3 + cos(2pi x)", conditions: 'periodic' },
  { f: "y''' = y^2", conditions: 'y(0) = 0; y(0.33) = 1; y(1) = 0' },
  { f: "y'' = y^3 - exp(-x^2)", conditions: 'y(-inf) = 0; y(inf) = 0', a: '-inf', b: 'inf', cut: '1.5' },
  { f: "y' = -y^2", conditions: 'y(0) = 1' },
  { f: "y''' = y^3", conditions: "y(0) = 1; y'(0) = 9; y(5) = 0", b: '5' },
  {
    f: names.map((name, i) => `${name}' = ${names[(i + 1) % 12]}^2 / 4`).join('; '),
    conditions: names.map((name, i) => `${name}(${i % 2}) = 1`).join('; '),
  },
];

test.each(['shooting', 'projection', 'relaxation', 'linear-shooting', 'secant'])(
  'every phase of %s names its own iterate, and draws it in frames that hold still',
  (method) => {
    for (const scene of scenes) {
      const subjects = subjectsOf(resultOf({ ...scene, method }));
      const frames = framesOf(subjects[0], []);
      for (const subject of subjects) {
        const { k } = subject.position;
        const caption = captionOf(subject);
        expect(caption).not.toMatch(/NaN|undefined|—/);
        expect(caption.length, caption).toBeLessThanOrEqual(ROOM);
        for (const [, named] of caption.matchAll(/(?:trajectory|curve) (\d+)/gi)) expect(named, caption).toBe(`${k}`);
        expect(framesOf(subject, [])).toEqual(frames);
        if (subject.result.history.iterates.length === 0) continue;
        const [{ frame, draw }] = plotsOf(subject, frames);
        const numbers = atRest(draw(scaleOf(frame, { width: 600, height: 300, zoom: 1 }))).flatMap((mark) =>
          mark.kind === 'line' && /^\d/.test(mark.name ?? '') ? parseInt(mark.name ?? '') : [],
        );
        expect(Math.max(...numbers), caption).toBe(k);
      }
    }
  },
);

test('a trajectory that blows up does not leap across its frame', () => {
  const disk = {
    f: "F'' = F^2 - G^2 + H F'; G'' = 2 F G + H G'; H' = -2 F",
    conditions: 'F(0) = 0; G(0) = 1; H(0) = 0; F(10) = 0; G(10) = 0',
  };
  const [subject] = subjectsOf(resultOf({ ...disk, b: '10', N: '101', start: "F' = 0.7; G' = -0.3" }));
  const leaps = plotsOf(subject, framesOf(subject, [])).map(({ frame, draw }, i) => {
    const [low, high] = frame.y.range;
    const leap = (y: ArrayLike<number>): boolean =>
      Array.from(y).some((value, j) => Math.min(value, y[j + 1]) < low && Math.max(value, y[j + 1]) > high);
    const marks = atRest(draw(scaleOf(frame, { width: 600, height: 300, zoom: 1 })));
    return {
      computed: leap(subject.result.history.iterates[0].values[subject.choice.entries[i]]),
      drawn: marks.some((mark) => mark.kind === 'line' && mark.name === '0' && leap(mark.y)),
    };
  });
  expect(leaps.some(({ computed }) => computed)).toBe(true);
  expect(leaps.some(({ drawn }) => drawn)).toBe(false);
});

test('a choice of plots outlives its link, and a name that the problem lacks is passed over', () => {
  const { equations } = resultOf(PAIR).general;
  const chosen = (patch: Scene): unknown => choiceOf(readScene({ ...PAIR, ...patch }), equations);
  expect(chosen({})).toEqual({ kind: 'curves', entries: [0, 2] });
  expect(chosen({ plot: 'slope' })).toEqual({ kind: 'curves', entries: [1, 3] });
  expect(chosen({ draw: 'q′; w; q′', plot: 'error' })).toEqual({ kind: 'error', entries: [3] });
  expect(chosen({ draw: 'q', plot: 'phase-plane' })).toEqual({ kind: 'plane', entries: [2, 0] });
  expect(chosen(patchOf(equations, 'plane', [1, 3]) as Scene)).toEqual({ kind: 'plane', entries: [1, 3] });
  expect(windowText(readWindow('0;1;2;3;4;5'))).toBe('0;1;2;3;4;5');
  expect(() => readWindow('0;1;2;3;4')).toThrow('Each further plot');
});

test('plots stand in one column while they can be read, and scroll only where no columns would do', () => {
  const desk = { width: 740, height: 540, zoom: 1 };
  const phone = { width: 375, height: 280, zoom: 1 };
  expect([1, 2, 4, 12].map((count) => gridOf(count, desk).columns)).toEqual([1, 1, 1, 3]);
  expect([1, 2, 4, 12].map((count) => gridOf(count, phone).scrolls)).toEqual([false, false, false, true]);
});

test('a run of the other family starts from the same curve', () => {
  function besideOf(scene: Scene): [SystemResult, ReturnType<typeof runSystemBeside>] {
    const result = resultOf({ ...PAIR, ...scene });
    return [result, runSystemBeside(result.job, result, pairingOf(result.reading)!)];
  }
  const [shot, relaxed] = besideOf({ start: "p'=-2; q'=3", versus: 'relaxation' });
  shot.history.iterates[0].values.forEach((curve, j) =>
    expect(relaxed.history.iterates[0].values[j][7]).toBeCloseTo(curve[7], 12),
  );
  const guessed = { method: 'relaxation', guess: 'p = 1 - 3x; q = 2x', versus: 'shooting' };
  expect(besideOf(guessed)[1].job.settings.start).toEqual([-3, 2]);
  expect(besideOf({ ...guessed, start: "p'=5" })[1].job.settings.start).toEqual([5, 0]);
});
