import { fingerprint } from '../scene/job';
import type { Reading } from '../scene/read';
import { lanes } from '../worker/lanes';
import type { SearchProgress, SearchReport } from '../solve/searching';
import { getState, setState, subscribe, type Search } from './state';

/** In a drag, runs and searches arrive out of step. A few are kept, so that the run on show finds its own. */
const KEPT_SEARCHES = 6;
/** A search that ends sooner shows no progress, which would only flicker. */
const SLOW_MS = 1000;

interface Request {
  id: string;
  problemId: string;
  quick: boolean;
  progress: number;
  slow: boolean;
}

let requested: Request | undefined;
let slowTimer: ReturnType<typeof setTimeout> | undefined;

// The search's worker warms up in its spare time, which a drag on a slow machine needs for itself.
subscribe(({ dragging }, before) => dragging !== before.dragging && lanes.search.wantChores(!dragging));

function store(search: Search): void {
  setState(({ searches }) => ({
    searches: [search, ...searches.filter(({ problemId }) => problemId !== search.problemId)].slice(0, KEPT_SEARCHES),
  }));
}

const storedFor = (id: string): Search | undefined => getState().searches.find(({ problemId }) => problemId === id);

/** What stays on show of a problem's earlier search, while a new one has yet to finish. */
function unfinished(problemId: string): Search {
  const solutions = storedFor(problemId)?.solutions ?? [];
  const outcome = solutions.length > 0 ? 'found' : 'none-found';
  return { outcome, search: 'cut-short', shortfall: 'stopped', solutions, problemId, done: false };
}

/**
 * Brings the dashed curves up to date with a reading. During a drag the search is quick, and if the problem was only
 * nudged, the last solutions lead the way. Any other search takes nothing from earlier ones.
 */
export function searchFor({ source: problem, problemId, job, withheld }: Reading, nudged: boolean): void {
  const { dragging, searches } = getState();
  if (!problem || withheld || (dragging && requested?.problemId === problemId)) return;
  const id = fingerprint([problemId, job?.guess]);
  const quick = dragging !== undefined;
  if (requested?.id === id && !requested.quick) return;
  const same = storedFor(problemId);
  const nearest = same ?? (nudged ? searches.find(({ solutions }) => solutions.length > 0) : undefined);
  const previous = quick ? nearest?.solutions.map(({ start }) => start) : undefined;
  if (same) store(unfinished(problemId));
  const mine: Request = { id, problemId, quick, progress: 0, slow: false };
  requested = mine;
  const showProgress = (): void => {
    if (requested === mine && mine.slow && !storedFor(problemId)?.done)
      store({ ...unfinished(problemId), progress: mine.progress });
  };
  const report = (news: SearchReport | SearchProgress): void => {
    const overtaken = requested !== mine && requested?.problemId === problemId;
    if ('progress' in news) mine.progress = news.progress;
    else if (!overtaken && (news.done || news.solutions.length >= (same?.solutions.length ?? 0)))
      store({ ...news, problemId });
    showProgress();
  };
  clearTimeout(slowTimer);
  slowTimer = setTimeout(() => {
    mine.slow = !quick;
    showProgress();
  }, SLOW_MS);
  lanes.search.request(
    { problem, guess: job?.guess, previous, quick },
    { report, failed: (failure) => store({ ...unfinished(problemId), done: true, failure }) },
  );
}

/** Ends the search under way. What it has found stays. */
export function stopSearch(): void {
  if (!requested || storedFor(requested.problemId)?.done) return;
  lanes.search.cancel();
  store({ ...unfinished(requested.problemId), done: true });
}

export function searchAgain(): void {
  requested = undefined;
  searchFor(getState().reading, false);
}
