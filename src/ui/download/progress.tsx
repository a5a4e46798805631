import { createRoot } from 'react-dom/client';
import './progress.css';

/** Runs slow work under a bar and a Cancel button, which stay whatever else the page turns to. */
export async function withProgress<T>(
  title: string,
  work: (signal: AbortSignal, report: (share: number) => void) => Promise<T>,
): Promise<T> {
  const cancelling = new AbortController();
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const report = (share?: number): void =>
    root.render(
      <section className="exporting" aria-label="Export in progress">
        <span role="status">{title}…</span>
        <progress aria-label={title} value={share} />
        <button onClick={() => cancelling.abort()}>Cancel</button>
      </section>,
    );
  report();
  try {
    return await work(cancelling.signal, report);
  } finally {
    root.unmount();
    host.remove();
  }
}
