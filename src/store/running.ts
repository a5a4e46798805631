import type { Job } from '../scene/job';
import { pairingOf, runsId } from '../scene/pairing';
import { uses } from '../methods/catalog';
import type { Reading } from '../scene/read';
import { lanes } from '../worker/lanes';
import { endOf, openingPlayer, pause, playerAt } from './player';
import { getState, notify, setState, type Player, type AppState } from './state';
import type { Result } from '../solve/result';
import { EMPTY_TIMELINE, timelineOf } from './timeline';
import { withoutNextStep } from './withheld';

/** How the player meets a new result: play it, show how it starts, show how it ends, or keep its place. */
export type Opening = 'play' | 'start' | 'end' | 'stay';

const SLOW_MS = 300;

for (const lane of Object.values(lanes))
  lane.onDeath = () => notify('The solver stopped unexpectedly, and a new one was started.');

/** The run under way. Its reading is replaced by any later one that asks for the same job. */
let order: { id: string; reading: Reading; opening: Opening } | undefined;
let slowTimer: ReturnType<typeof setTimeout> | undefined;

function openPlayer(state: AppState, result: Result, opening: Opening): Player {
  if (opening === 'end') return playerAt(endOf(state));
  if (opening === 'start') {
    const showsMiss = uses(result.job.settings.method, 'slope') && (endOf(state).k > 0 || endOf(state).phase > 0);
    return playerAt({ k: 0, phase: showsMiss ? 1 : 0 }, { preview: true });
  }
  return openingPlayer(state);
}

function deliver(ran: Result, opening: Opening): void {
  const result = ran.reading.withheld ? withoutNextStep(ran) : ran;
  const timeline = timelineOf(result);
  setState({ result, timeline, player: openPlayer({ ...getState(), timeline }, result, opening) });
}

function finish(work: AppState['work']): void {
  clearTimeout(slowTimer);
  order = undefined;
  setState({ work });
}

export const noRun = (): Partial<AppState> => ({
  result: undefined,
  timeline: EMPTY_TIMELINE,
  player: playerAt({ k: 0, phase: 0 }),
});

/** The Roots page has a run of its own, and gives the player that run's timeline. */
function leaveForRoots(): void {
  lanes.run.cancel();
  if (getState().result) setState(noRun());
  finish({ state: 'idle' });
}

/** Brings the result up to date with a reading. */
export function runFor(reading: Reading, opening: Opening): void {
  if (reading.roots) return leaveForRoots();
  const { job } = reading;
  const { result } = getState();
  const id = runsId(reading);
  if (job && order?.id === id) {
    Object.assign(order, { reading }, opening === 'stay' ? {} : { opening });
  } else if (job && (!result || runsId(result.reading) !== id)) {
    start(job, { id, reading, opening });
  } else {
    lanes.run.cancel();
    if (!job || !result) pause();
    else if (opening === 'stay') setState({ result: { ...result, reading } });
    else deliver({ ...result, reading }, opening);
    finish({ state: 'idle' });
  }
}

function start(job: Job, mine: NonNullable<typeof order>): void {
  let k = 0;
  order = mine;
  clearTimeout(slowTimer);
  slowTimer = setTimeout(() => setState({ work: { state: 'slow', k } }), SLOW_MS);
  setState({ work: { state: 'running' } });
  const request = { job, pairing: pairingOf(mine.reading) };
  lanes.run.request(request, {
    report(report) {
      if ('k' in report) {
        ({ k } = report);
        if (order === mine && getState().work.state === 'slow') setState({ work: { state: 'slow', k } });
        return;
      }
      // In a drag, an overtaken run is still the newest picture there is. It comes with its own scene.
      if (order === mine || getState().dragging) deliver({ reading: mine.reading, job, ...report }, mine.opening);
      if (order === mine) finish({ state: 'idle' });
    },
    failed: (message) => order === mine && finish({ state: 'failed', message }),
  });
}

export function cancelRun(): void {
  lanes.run.cancel();
  finish({ state: 'cancelled' });
}
