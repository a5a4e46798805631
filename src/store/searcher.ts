import { fingerprint } from '../scene/job';
import type { SearchProgress } from '../solve/searching';
import type { Lane } from '../worker/lane';
import { getState, type Search } from './state';

/** In a drag, runs and searches arrive out of step. A few are kept, so that the run on show finds its own. */
const KEPT_SEARCHES = 6;
/** A search that ends sooner shows no progress, which would only flicker. */
const SLOW_MS = 1000;

interface Order {
  id: string;
  problemId: string;
  quick: boolean;
  progress: number;
  slow: boolean;
}

interface Subject {
  problemId: string;
  /** What the search starts from. It is made anew when these change. */
  hints: unknown;
  /** Whether the problem is close to the last one. */
  nudged: boolean;
}

type News<Found> = Omit<Search<Found>, 'problemId' | 'progress'> | SearchProgress;

/** Where the searches of one kind of problem are kept, the newest first. */
interface Shelf<Found> {
  get(): Search<Found>[];
  set(searches: Search<Found>[]): void;
}

/** Runs the searches of one kind of problem in its lane. */
export class Searcher<Request, Found> {
  private requested?: Order;
  private slowTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly lane: Lane<Request, News<Found>>,
    private readonly shelf: Shelf<Found>,
  ) {}

  /**
   * During a drag the search is quick, and if the problem was only nudged, the last solutions lead the way. Any other
   * search takes nothing from earlier ones.
   */
  search({ problemId, hints, nudged }: Subject, requestFor: (quick: boolean, previous?: Found[]) => Request): void {
    const quick = getState().dragging !== undefined;
    if (quick && this.requested?.problemId === problemId) return;
    const same = this.storedFor(problemId);
    const nearest = same ?? (nudged ? this.shelf.get().find(({ solutions }) => solutions.length > 0) : undefined);
    const id = fingerprint([problemId, hints]);
    if (this.requested?.id === id && !this.requested.quick) return;
    if (same) this.store(this.unfinished(problemId));
    const mine = (this.requested = { id, problemId, quick, progress: 0, slow: false as boolean });
    const showProgress = (): void => {
      if (this.requested === mine && mine.slow && !this.storedFor(problemId)?.done)
        this.store({ ...this.unfinished(problemId), progress: mine.progress });
    };
    const report = (news: News<Found>): void => {
      const overtaken = this.requested !== mine && this.requested?.problemId === problemId;
      if ('progress' in news) mine.progress = news.progress;
      else if (!overtaken && (news.done || news.solutions.length >= (same?.solutions.length ?? 0)))
        this.store({ ...news, problemId });
      showProgress();
    };
    clearTimeout(this.slowTimer);
    this.slowTimer = setTimeout(() => {
      mine.slow = !quick;
      showProgress();
    }, SLOW_MS);
    this.lane.request(requestFor(quick, quick ? nearest?.solutions : undefined), {
      report,
      failed: (failure) => this.store({ ...this.unfinished(problemId), done: true, failure }),
    });
  }

  /** Ends the search under way. What it has found stays. */
  stop(): void {
    if (!this.requested || this.storedFor(this.requested.problemId)?.done) return;
    this.lane.cancel();
    this.store({ ...this.unfinished(this.requested.problemId), done: true });
  }

  /** Lets the last search be asked for again. */
  forget(): void {
    this.requested = undefined;
  }

  private store(search: Search<Found>): void {
    const others = this.shelf.get().filter(({ problemId }) => problemId !== search.problemId);
    this.shelf.set([search, ...others].slice(0, KEPT_SEARCHES));
  }

  private storedFor(id: string): Search<Found> | undefined {
    return this.shelf.get().find(({ problemId }) => problemId === id);
  }

  /** What stays on show of a problem's earlier search, while a new one has yet to finish. */
  private unfinished(problemId: string): Search<Found> {
    const solutions = this.storedFor(problemId)?.solutions ?? [];
    const outcome = solutions.length > 0 ? 'found' : 'none-found';
    return { outcome, search: 'cut-short', shortfall: 'stopped', solutions, problemId, done: false };
  }
}
