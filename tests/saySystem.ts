import { asTaught } from '../src/findings/general/taught';
import type { Scene } from '../src/scene/keys';
import { readScene } from '../src/scene/read';
import { diagnoseSystemJob, remedySystemJob } from '../src/solve/general/diagnosing';
import { runSystemJob } from '../src/solve/general/running';
import { serveSystemSearch } from '../src/solve/general/searching';
import { systemRemedyWords } from '../src/ui/general/outcome/remedyWords';
import { systemStatementOf } from '../src/ui/general/outcome/statement';

/** The run of a general scene that must be readable. */
export function ranSystem(scene) {
  const texts = Object.entries(scene).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  const reading = readScene(Object.fromEntries(texts) as Scene);
  const job = reading.general?.job;
  if (!job) throw new Error(`${JSON.stringify(scene)}: ${[...reading.messages.values()].map(({ text }) => text)}`);
  return { reading, general: reading.general, job, ...runSystemJob(job) };
}

/** A general scene's findings, and the words that the page has for its outcome. */
export function judgedSystem(scene) {
  const result = ranSystem(scene);
  const { job, history } = result;
  let reference;
  Array.from(
    serveSystemSearch({ system: job.system, guess: job.guess }, (report) => (reference = asTaught(report, job.system))),
  );
  const diagnosis = Array.from(diagnoseSystemJob(job, reference, history)).at(-1);
  const hopeless = reference.outcome === 'none-found' && reference.search !== 'cut-short';
  const { headline, text, tone } = systemStatementOf(result, diagnosis, hopeless);
  const remedies = () =>
    Array.from(remedySystemJob(job, reference.solutions))
      .at(-1)
      .map((remedy) => ({ ...remedy, words: systemRemedyWords(remedy, result) }));
  return { ...result, ...diagnosis, reference, tone, words: `${headline} ${text}`, remedies };
}
