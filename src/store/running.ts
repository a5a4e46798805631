import { jobOf, pairingOf, runsId } from '../scene/pairing';
import { uses } from '../methods/catalog';
import type { Reading } from '../scene/read';
import type { SystemResult } from '../solve/general/result';
import { Lane, type Listener } from '../worker/lane';
import { lanes } from '../worker/lanes';
import { endOf, openingPlayer, pause, playerAt } from './player';
import { getState, notify, runOf, setState, type Player, type AppState } from './state';
import type { Result } from '../solve/result';
import { EMPTY_TIMELINE, timelineOf } from './timeline';
import { withoutNextStep } from './withheld';

/** How the player meets a new result: play it, show how it starts, show how it ends, or keep its place. */
export type Opening = 'play' | 'start' | 'end' | 'stay';

type Run = Result | SystemResult;

const SLOW_MS = 300;

Lane.onDeath = () => notify('The solver stopped unexpectedly, and a new one was started.');

/** The run under way. Its reading is replaced by any later one that asks for the same job. */
let order: { id: string; reading: Reading; opening: Opening } | undefined;
let slowTimer: ReturnType<typeof setTimeout> | undefined;

function openPlayer(state: AppState, result: Run, opening: Opening): Player {
  if (opening === 'end') return playerAt(endOf(state));
  if (opening === 'start') {
    const showsMiss = uses(result.job.settings.method, 'slope') && (endOf(state).k > 0 || endOf(state).phase > 0);
    return playerAt({ k: 0, phase: showsMiss ? 1 : 0 }, { preview: true });
  }
  return openingPlayer(state);
}

const holding = (run: Run): Partial<AppState> => ('general' in run ? { system: run } : { result: run });

/** A run with the reading that it is shown under, which asks for the same job as the one that it was made for. */
const under = (reading: Reading, ran: object): Run =>
  ({ ...ran, reading, ...(reading.general && { general: reading.general }) }) as Run;

function deliver(ran: Run, opening: Opening): void {
  const result = ran.reading.withheld ? withoutNextStep(ran) : ran;
  const timeline = timelineOf(result);
  setState({ ...holding(result), timeline, player: openPlayer({ ...getState(), timeline }, result, opening) });
}

function finish(work: AppState['work']): void {
  clearTimeout(slowTimer);
  order = undefined;
  setState({ work });
}

export const noRun = (): Partial<AppState> => ({
  result: undefined,
  system: undefined,
  timeline: EMPTY_TIMELINE,
  player: playerAt({ k: 0, phase: 0 }),
});

function cancelLanes(): void {
  lanes.run.cancel();
  lanes.systemRun.cancel();
}

/** The Roots page has a run of its own, and gives the player that run's timeline. */
function leaveForRoots(): void {
  cancelLanes();
  if (runOf(getState())) setState(noRun());
  finish({ state: 'idle' });
}

/** Brings the result up to date with a reading. */
export function runFor(reading: Reading, opening: Opening): void {
  if (reading.roots) return leaveForRoots();
  const job = jobOf(reading);
  const result = runOf(getState());
  const id = runsId(reading);
  if (job && order?.id === id) {
    Object.assign(order, { reading }, opening === 'stay' ? {} : { opening });
  } else if (job && (!result || runsId(result.reading) !== id)) {
    // The page's parts for the two kinds of problem differ, so a run of the other kind cannot stay.
    if (result && 'general' in result !== 'system' in job) setState(noRun());
    start(job, { id, reading, opening });
  } else {
    cancelLanes();
    if (!job || !result) pause();
    else if (opening === 'stay') setState(holding(under(reading, result)));
    else deliver(under(reading, result), opening);
    finish({ state: 'idle' });
  }
}

function start(job: Run['job'], mine: NonNullable<typeof order>): void {
  let k = 0;
  order = mine;
  clearTimeout(slowTimer);
  slowTimer = setTimeout(() => setState({ work: { state: 'slow', k } }), SLOW_MS);
  setState({ work: { state: 'running' } });
  const pairing = pairingOf(mine.reading);
  const listener: Listener<{ k: number } | Pick<Run, 'history'>> = {
    report(report) {
      if ('k' in report) {
        ({ k } = report);
        if (order === mine && getState().work.state === 'slow') setState({ work: { state: 'slow', k } });
        return;
      }
      // In a drag, an overtaken run is still the newest picture there is. It comes with its own scene.
      if (order === mine || getState().dragging) deliver(under(mine.reading, { job, ...report }), mine.opening);
      if (order === mine) finish({ state: 'idle' });
    },
    failed: (message) => order === mine && finish({ state: 'failed', message }),
  };
  lanes['system' in job ? 'run' : 'systemRun'].cancel();
  if ('system' in job) lanes.systemRun.request({ job, pairing }, listener);
  else lanes.run.request({ job, pairing }, listener);
}

export function cancelRun(): void {
  cancelLanes();
  finish({ state: 'cancelled' });
}
