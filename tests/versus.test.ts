import { expect, test } from 'vitest';
import { methodNames } from '../src/methods/catalog';
import { pairingOf, runsId } from '../src/scene/pairing';
import { readScene } from '../src/scene/read';
import { runBeside } from '../src/solve/beside';
import { runJob } from '../src/solve/running';
import { phasesOf, positionIn, timelineOf } from '../src/store/timeline';

function pairOf(scene) {
  const reading = readScene({ f: 'u^3', N: '11', ...scene });
  const { job } = reading;
  const ran = runJob(job);
  const beside = runBeside(job, ran, pairingOf(reading));
  return [
    { reading, job, ...ran, beside },
    { reading, ...beside },
  ];
}

const positionsOf = ({ phases }) => phases.flatMap((length, k) => Array.from({ length }, (_, phase) => ({ k, phase })));

test.each(['u^3', '4u', '900u^3'])('one player takes each of two runs of %s through all its phases, in order', (f) => {
  for (const method of methodNames)
    for (const versus of methodNames.filter((other) => other !== method)) {
      const runs = pairOf({ f, method, versus });
      const timeline = timelineOf(runs[0]);
      for (const run of runs) {
        const visited = positionsOf(timeline).map((player) => JSON.stringify(positionIn(run, { timeline, player })));
        const alone = positionsOf(timelineOf({ ...run, beside: undefined })).map((one) => JSON.stringify(one));
        expect(visited.filter((one, n) => one !== visited[n - 1])).toEqual(alone);
      }
    }
});

test('a curve moves when the slope beside it turns', () => {
  const runs = pairOf({ versus: 'relaxation' });
  const timeline = timelineOf(runs[0]);
  const at = (phase) =>
    runs.map((run) => phasesOf(run, 0)[positionIn(run, { timeline, player: { k: 0, phase } }).phase]);
  expect([0, 1, 2].map((phase) => at(phase).join())).toEqual(['draw,correction', 'miss,correction', 'turn,move']);
});

test('the second run is the run of its own scene', () => {
  const [, other] = pairOf({ slope: '0.2', versus: 'projection;picard' });
  const { job } = readScene({ f: 'u^3', N: '11', slope: '0.2', method: 'projection', linearization: 'picard' });
  expect(other.history.iterates).toEqual(runJob(job).history.iterates);
});

test('a start that the scene leaves open is taken from its own run, and a given one is kept', () => {
  const first = ({ history }) => history.iterates[0];
  const [shot, relaxed] = pairOf({ slope: '0.2', versus: 'relaxation' });
  expect(first(relaxed).u).toEqual(first(shot).u);
  expect(first(pairOf({ guess: '2', versus: 'relaxation' })[1]).u[5]).toBe(2);
  const guessed = { method: 'relaxation', guess: '0.5 + 3x - 2.5x^2', versus: 'secant' };
  const { iterates } = pairOf(guessed)[1].history;
  expect(iterates[0].slope).toBeCloseTo(3, 12);
  expect(iterates[1].slope).toBeCloseTo(4, 12);
  expect(first(pairOf({ ...guessed, slope: '0' })[1]).slope).toBe(0);
  expect(pairOf({ slope: '1e9', versus: 'relaxation' })[0].beside.borrowsStart).toBe(false);
});

test('runs are made anew only if they would differ', () => {
  const id = (scene) => runsId(readScene(scene));
  expect(id({ versus: 'shooting' })).toBe(id({}));
  expect(id({ method: 'secant', versus: 'picard' })).toBe(id({ method: 'secant' }));
  expect(id({ versus: 'picard' })).not.toBe(id({}));
  const scene = { method: 'relaxation', versus: 'shooting' };
  expect(id({ ...scene, slope: '0' })).not.toBe(id(scene));
});
