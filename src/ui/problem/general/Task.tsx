import type { JSX } from 'react';
import { uses } from '../../../methods/catalog';
import { freeEntries, offsetsOf, totalOrder } from '../../../numerics/general/system';
import { isMovable } from '../../../scene/panels';
import type { Reading } from '../../../scene/read';
import { useApp } from '../../../store/state';
import { Explained } from '../../glossary/Explained';

/** More names than this are only counted. */
const MOST_NAMED = 4;

const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

function taskWords(reading: Reading): string {
  const { equations, job } = reading.general ?? {};
  if (!equations) return '';
  const { entries, variable, size } = equations;
  const curves = offsetsOf(equations).map((j) => `${entries[j].text}(${variable.text})`);
  const constants = entries.slice(totalOrder(equations)).map(({ text }) => text);
  const sought =
    curves.length === 1
      ? `a curve ${curves[0]}`
      : curves.length > MOST_NAMED
        ? `${curves.length} curves`
        : `curves ${listed(curves)}`;
  const numbers =
    constants.length > 0 ? `, and the ${constants.length > 1 ? 'numbers' : 'number'} ${listed(constants)},` : '';
  const holds = `${curves.length > 1 ? 'the equations' : 'the equation'} and ${['its one condition', 'both conditions'][size - 1] ?? `all ${size} conditions`} hold`;
  const aims = job && uses(job.settings.method, 'slope') && freeEntries(job.system).length > constants.length;
  const drag =
    aims && reading.plot === 'solution' && isMovable(reading, 'start') ? '; drag a ring to aim the first shot' : '';
  return `Find ${sought}${numbers} such that ${holds}${drag}.`;
}

export function Task(): JSX.Element {
  return (
    <p className="task">
      <Explained>{useApp(({ reading }) => taskWords(reading))}</Explained>
    </p>
  );
}
