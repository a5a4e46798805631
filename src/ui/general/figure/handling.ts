import { written } from '../../../scene/keys';
import { isMovable, type Lockable } from '../../../scene/panels';
import type { Reading } from '../../../scene/read';
import { edit } from '../../../store/editing';
import { startPatch } from '../../../store/general/starting';
import { getState, useLive } from '../../../store/state';
import { short } from '../../common/format';
import type { Tone } from '../../common/theme';
import { toneOf } from '../../presenters/table';
import type { Start } from './starts';
import type { Subject } from './subject';

const shapeOf = ({ general }: Reading): string =>
  JSON.stringify([general?.equations?.entries, general?.conditions?.map(({ pins }) => [pins?.entry, pins?.point])]);

/** Tells whether a panel's values may be changed on the figure. */
export function useMovable({ result, asking }: Subject): (panel: Lockable) => boolean {
  // The run on show may be of an earlier problem, with other free values and conditions.
  const alike = useLive(
    ({ reading }) => reading.general?.job !== undefined && shapeOf(reading) === shapeOf(result.reading),
  );
  return (panel) => alike && !asking && isMovable(result.reading, panel);
}

export interface Handling {
  label: string;
  value: number;
  valueText: string;
  tone: Tone;
  nudge(change: number): void;
}

/** The scene as it is now, which a held key may have moved on since the last result. */
const startsNow = (): number[] => getState().reading.general?.job?.settings.start ?? [];

export function setStart({ result }: Subject, { index }: Start, text: string): void {
  const starts = startsNow();
  edit(
    startPatch(
      result,
      starts.map((value, i) => (i === index ? text : value)),
    ),
    'start',
  );
}

/** What every handle of a start has, wherever it stands. */
export function handlingOf(subject: Subject, start: Start): Handling {
  const { settings } = subject.result.job;
  const value = settings.start[start.index];
  return {
    label: settings.start.length === 1 && !start.constant ? 'Initial slope' : `Start of ${start.name}`,
    value,
    valueText: `${start.name} = ${short(value, 12)}`,
    tone: toneOf(settings),
    nudge: (change) => setStart(subject, start, written(startsNow()[start.index] + change, 12)),
  };
}
