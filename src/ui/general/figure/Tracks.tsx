import { useMemo, useRef, useState, type CSSProperties, type JSX } from 'react';
import type { Curves } from '../../../methods/general/types';
import { written } from '../../../scene/keys';
import { useLive } from '../../../store/state';
import { distinctEigenvalues } from '../../../store/general/modes';
import { short } from '../../common/format';
import { toned } from '../../common/theme';
import { roundedDown } from '../../figure/errorPlot';
import { Handle, keyStep } from '../../plot/Handle';
import type { Pixel } from '../../plot/scale';
import { evenSpacing, linearSpacing } from '../modes/spread';
import { handlingOf, setStart, useMovable } from './handling';
import { lockOf, plotShowing, startsOf, type Start } from './starts';
import { momentOf, strongIn, type Subject } from './subject';
import { symbolOf } from './symbol';

/** A track reaches at least this many times as far as its start and its solution. */
const ROOM = 1.25;
/** A key's step suits this share of the track, beside the ring. */
const NEARBY = 1e-3;

const valueIn = ({ values, constants }: Pick<Curves, 'values' | 'constants'>, { entry }: Start): number =>
  entry < values.length ? values[entry][0] : constants[entry - values.length];

/** Round ends on both sides of 0. A constant that starts on one side and is bound for the same keeps to it. */
function rangeOf({ result, framed, errors }: Subject, start: Start): [number, number] {
  const solved = framed && valueIn(framed, start);
  const sought = solved !== undefined && Math.abs(solved) > (errors?.noises[start.entry] ?? 0) ? [solved] : [];
  const values = [result.job.settings.start[start.index], ...sought];
  const reach = 1 / roundedDown(1 / (ROOM * Math.max(...values.map(Math.abs)) || 1));
  return [start.constant && values.every((value) => value > 0) ? 0 : -reach, reach];
}

/** The ring is the start, the dot the value on show, and a dashed stroke the solution's, or an eigenvalue. */
function Track({ subject, start }: { subject: Subject; start: Start }): JSX.Element {
  const dragging = useLive((state) => state.dragging !== undefined);
  const movable = useMovable(subject)(lockOf(start));
  const fitted = rangeOf(subject, start);
  const [range, hold] = useState(fitted);
  if (!dragging && range.join() !== fitted.join()) hold(fitted);
  const modes = start.constant && subject.solutions.length > 0 ? subject.modes : undefined;
  const eigenvalues = useMemo(() => modes && distinctEigenvalues(modes), [modes]);
  const spacing = eigenvalues ? evenSpacing(eigenvalues) : linearSpacing(range);
  const rail = useRef<HTMLDivElement>(null);
  const shareOf = (value: number): number => Math.max(0, Math.min(1, spacing.shareOf(value)));
  const at = (value: number): CSSProperties => ({ left: `${100 * shareOf(value)}%` });
  const handling = handlingOf(subject, start);
  const moment = momentOf(subject);
  const shown = moment && ((moment.phase === 'turn' && moment.next) || strongIn(moment));
  const value = shown ? valueIn(shown, start) : handling.value;
  const solved = eigenvalues ?? (subject.errors ? [valueIn(subject.errors.nearest, start)] : []);
  const changeOver = (from: number, shares: number): number => spacing.valueAt(from + shares) - spacing.valueAt(from);
  const held = spacing.shareOf(handling.value);

  /** A drag may go on beyond the track, which is fitted anew when it ends. */
  function grab(): (moved: Pixel) => void {
    const pixel = 1 / (rail.current as HTMLElement).clientWidth;
    return ({ x }) => {
      const share = held + x * pixel;
      const unit = 10 ** Math.floor(Math.log10(changeOver(share, pixel)));
      setStart(subject, start, written(Math.round(spacing.valueAt(share) / unit) * unit, 12));
    };
  }

  return (
    <div className={eigenvalues ? 'start-track wide' : 'start-track'} style={toned(handling.tone)}>
      <span className="start-name" aria-hidden="true">
        {symbolOf(start.name)}
      </span>
      <div className="rail" ref={rail}>
        {solved.map((one, i) => (
          <span key={i} className="sought" style={at(one)} />
        ))}
        {Number.isFinite(value) && <span className={dragging ? 'reached' : 'reached glides'} style={at(value)} />}
        {movable && (
          <span style={at(handling.value)}>
            <Handle
              {...handling}
              at={{ x: 0, y: 0 }}
              grab={grab}
              step={keyStep([0, changeOver(held, NEARBY) / NEARBY])}
            />
          </span>
        )}
      </div>
      <span className="start-value" aria-hidden="true">
        {short(value, 4)}
      </span>
    </div>
  );
}

/** A small track for each start that no plot shows, unless the link hides its panel. */
export function Tracks({ subject }: { subject: Subject }): JSX.Element | null {
  const { result, choice } = subject;
  const plotted = ({ entry }: Start): boolean =>
    !subject.scaled && result.history.iterates.length > 0 && plotShowing(entry, result, choice) !== undefined;
  const starts = startsOf(result).filter((start) => !plotted(start) && !result.reading.hidden.includes(lockOf(start)));
  if (starts.length === 0 || choice.kind === 'error') return null;
  return (
    <div className="start-tracks" role="group" aria-label="Free values" tabIndex={-1}>
      {starts.map((start) => (
        <Track key={start.name} subject={subject} start={start} />
      ))}
    </div>
  );
}
