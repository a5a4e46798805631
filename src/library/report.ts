import { lessons } from '../lessons/lessons';
import type { Message } from '../scene/fields';
import type { Scene } from '../scene/keys';
import { withItsPage } from '../scene/place';
import { readScene } from '../scene/read';
import type { Report } from '../solve/results';
import { solveReading } from '../solve/solveReading';
import { Refusal, refusing } from './refusal';

/** A message may point to its repairs, which the page shows as buttons. */
const withRepairs = ({ text, repairs }: Message): string =>
  repairs.length > 0 ? `${text} Try: ${repairs.map(({ label }) => label).join(' | ')}` : text;

/** The page goes on past a refused key that the run does not need. A script has no one to see the message, so it stops. */
export function reportFor(scene: Scene): Report {
  const reading = readScene(refusing(() => withItsPage(scene, lessons)));
  if (reading.messages.size > 0)
    throw new Refusal(Object.fromEntries([...reading.messages].map(([key, message]) => [key, withRepairs(message)])));
  const report = solveReading(reading);
  if (!report) throw new Refusal({ scene: 'It holds nothing to solve.' });
  return report;
}
