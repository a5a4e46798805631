import { valueAt } from '../numerics/piecewise';
import type { Reference } from '../reference/types';
import { completed, FORMAT } from '../scene/keys';
import type { Result } from '../store/state';

/** JSON.stringify writes a number that is not finite as null, as the format asks. */
const json = (data: object): string =>
  JSON.stringify(data, (_, value: unknown) => (value instanceof Float64Array ? Array.from(value) : value));

const SLICE_MS = 20;

/** The results file. It can pass 100 MB, so it is written an iterate at a time, with pauses for the page. */
export async function resultsJson({ reading, history }: Result, reference: Reference): Promise<Blob> {
  const head = json({
    format: FORMAT,
    scene: completed(
      reading.scene,
      reading.parameters.map(({ name }) => name),
    ),
    x: history.x,
    outcome: history.ending.outcome,
    milliseconds: history.milliseconds,
    reference: {
      outcome: reference.outcome,
      solutions: reference.solutions.map(({ x, u, slope, curve, errorEstimate, milliseconds }) => {
        return { x, u, slope, at: reading.at.map((point) => valueAt(curve, point)), errorEstimate, milliseconds };
      }),
    },
  });
  const parts: BlobPart[] = [head.slice(0, -1), ',"iterations":['];
  let sliceStart = performance.now();
  for (const [k, { u, slope, miss, projection, step, residual }] of history.iterates.entries()) {
    parts.push(new Blob([k > 0 ? ',\n' : '\n', json({ k, slope, miss, step, residual, u, projection })]));
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  }
  return new Blob([...parts, '\n]}\n']);
}
