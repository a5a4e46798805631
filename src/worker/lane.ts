import type { FromWorker, ToWorker } from './protocol';

/** How long superseded work may go on before its worker is replaced. */
const GRACE_MS = 50;

const STOPPED = 'The solver stopped twice on this scene.';
const NOT_LOADED = 'Its script could not be loaded or started. Check the network, and reload the page.';

export interface Listener<Report> {
  report(value: Report): void;
  done?(): void;
  failed(message: string): void;
}

interface Order<Request, Report> {
  request: Request;
  listener: Listener<Report>;
  retried?: boolean;
}

/** One worker, in which the newest request wins. Each listener hears only of its own request. */
export class Lane<Request, Report> {
  /** Hears of every lane's. */
  static onDeath = (): void => {};
  private worker?: Worker;
  private ready = false;
  private running?: Order<Request, Report>;
  private waiting?: Order<Request, Report>;
  private grace?: ReturnType<typeof setTimeout>;

  constructor(private readonly spawn: () => Worker) {}

  request(request: Request, listener: Listener<Report>): void {
    this.waiting = { request, listener };
    if (this.running) this.abandon();
    else this.startWaiting();
  }

  cancel(): void {
    this.waiting = undefined;
    if (!this.running) return;
    this.running.listener = { report() {}, failed() {} };
    this.abandon();
  }

  /** Starts the worker ahead of its first request. */
  warmUp(): void {
    if (this.worker) return;
    const worker = (this.worker = this.spawn());
    worker.onmessage = ({ data }: MessageEvent<FromWorker<Report>>) =>
      worker === this.worker && this.receive(data, worker);
    worker.onerror = worker.onmessageerror = () => this.died(worker);
  }

  /** Holds or resumes what the worker does between requests. */
  wantChores(wanted: boolean): void {
    this.send({ type: 'chores', wanted });
  }

  private abandon(): void {
    if (this.grace) return;
    this.send({ type: 'abandon' });
    this.grace = setTimeout(() => {
      this.discard();
      this.warmUp();
    }, GRACE_MS);
  }

  private send(message: ToWorker<Request>): void {
    this.worker?.postMessage(message);
  }

  private startWaiting(): void {
    this.warmUp();
    if (!this.ready || !this.waiting || this.running) return;
    [this.running, this.waiting] = [this.waiting, undefined];
    this.send({ type: 'request', request: this.running.request });
  }

  private receive(message: FromWorker<Report>, worker: Worker): void {
    if (message.type === 'report') return this.running?.listener.report(message.value);
    const listener = this.running?.listener;
    this.release();
    if (message.type === 'ready') {
      this.ready = true;
      if (message.lock) void navigator.locks.request(message.lock, () => this.died(worker));
    }
    this.startWaiting();
    if (message.type === 'done' && message.complete) listener?.done?.();
    if (message.type === 'failed') listener?.failed(message.message);
  }

  private release(): void {
    clearTimeout(this.grace);
    this.running = this.grace = undefined;
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
    this.release();
  }

  /** Gives the newest request one more try, in a new worker. */
  private died(worker: Worker): void {
    if (worker !== this.worker) return;
    const [order, wasReady] = [this.waiting ?? this.running, this.ready];
    this.discard();
    Lane.onDeath();
    this.waiting = order && !order.retried ? { ...order, retried: true } : undefined;
    if (order?.retried) order.listener.failed(wasReady ? STOPPED : NOT_LOADED);
    else if (order || wasReady) this.warmUp();
  }
}
