import type { FromWorker, Service, ToWorker } from './protocol';

const SLICE_MS = 8;

/** Lets waiting messages in. Unlike a timer, it is not held back for 4 ms. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Makes this worker serve requests, one at a time. `buffersOf` names what a report may hand over uncopied. The steps of
 * `chores` are taken only while there is no request, and the page has not held them.
 */
export function serve<Request, Report>(
  service: Service<Request, Report>,
  buffersOf: (report: Report) => Transferable[] = () => [],
  chores?: Iterator<unknown>,
): void {
  const post = (message: FromWorker<Report>, transfer: Transferable[] = []): void =>
    self.postMessage(message, { transfer: [...new Set(transfer)] });
  let abandoned = false;
  let working: Promise<void> | undefined;
  let held: Promise<void> | undefined;
  let resume = (): void => {};

  function wantChores(wanted: boolean): void {
    resume();
    held = wanted ? undefined : new Promise((resolve) => (resume = resolve));
  }

  async function doChores(steps: Iterator<unknown>): Promise<void> {
    do {
      await breathe();
      while (working ?? held) await (working ?? held);
    } while (!steps.next().done);
  }

  async function work(request: Request): Promise<boolean> {
    const steps = service(request, (value) => post({ type: 'report', value }, buffersOf(value))) ?? [];
    const iterator = steps[Symbol.iterator]();
    for (let sliceStart = performance.now(); !iterator.next().done;) {
      if (performance.now() - sliceStart < SLICE_MS) continue;
      await breathe();
      if (abandoned) return false;
      sliceStart = performance.now();
    }
    return true;
  }

  self.onmessage = ({ data }: MessageEvent<ToWorker<Request>>) => {
    if (data.type === 'chores') return wantChores(data.wanted);
    abandoned = data.type === 'abandon';
    if (data.type !== 'request') return;
    working = work(data.request)
      .then(
        (complete) => post({ type: 'done', complete }),
        (error: unknown) => post({ type: 'failed', message: String(error) }),
      )
      .finally(() => (working = undefined));
  };

  // A lock held for life is the only way for the page to learn of a death that raises no error.
  const lock = `worker ${Math.random()}`;
  const holdForever = (): Promise<never> => new Promise(() => post({ type: 'ready', lock }));
  (navigator.locks?.request(lock, holdForever) ?? Promise.reject()).catch(() => post({ type: 'ready' }));
  if (chores) void doChores(chores);
}
