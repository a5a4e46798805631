import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type JSX,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { written } from '../../scene/keys';
import type { Result } from '../../solve/result';
import { choose } from '../../store/editing';
import { pointAt } from '../../store/pointing';
import { pointDigits } from '../presenters/mesh';
import type { StepLine } from '../presenters/types';
import { nearestPoint } from './points';
import { useLitPoint } from './useLitPoint';
import './stencil.css';

interface Band {
  top: number;
  height: number;
}

/** Where KaTeX has put the rows of a system. Its last column, the right sides, has a cell in every row. */
function bandsIn(box: HTMLElement): Band[] {
  const column = [...box.querySelectorAll('.mtable > [class^="col-align"]')].at(-1);
  const cells = column?.querySelectorAll(':scope > .vlist-t > .vlist-r > .vlist > span > .mord') ?? [];
  const origin = box.getBoundingClientRect().top;
  const rects = [...cells].map((cell) => cell.getBoundingClientRect());
  const pitch = Math.min(...rects.slice(1).map(({ top }, n) => top - rects[n].top));
  return rects.map((rect) => {
    const height = pitch < Infinity ? pitch : rect.height;
    return { top: (rect.top + rect.bottom - height) / 2 - origin, height };
  });
}

interface Props {
  result: Result;
  rows: NonNullable<StepLine['rows']>;
  /** The TeX of the system that `children` typeset. */
  tex: string;
  children: ReactNode;
}

/** Lays a list over the rows of a printed system, so that lighting a row typesets nothing. A click keeps a row lit. */
export function PointableRows({ result, rows, tex, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [bands, setBands] = useState<Band[]>([]);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const observer = new ResizeObserver(() => setBands(bandsIn(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [tex]);
  // A row that goes away under the pointer or the focus is told of no leaving.
  useEffect(() => () => pointAt(undefined), []);
  const lit = useLitPoint(result);
  const { x } = result.history;
  const { point, names } = result.reading;
  const kept = point === undefined ? undefined : nearestPoint(x, point);
  const place = (i: number): string => written(x[i], pointDigits(x, i));
  const keep = (i: number): void => choose({ point: i === kept ? undefined : place(i) }, 'stay');
  const points = rows.filter((i) => i !== undefined);
  const active = points.find((i) => i === lit);
  const id = useId();

  function onKeyDown(event: KeyboardEvent): void {
    const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const from = active ?? points[0];
    if (way) pointAt(x[points[points.indexOf(from) + way] ?? from]);
    else if (event.key === 'Enter') keep(from);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="pointable-rows" ref={box}>
      {children}
      <div
        role="listbox"
        aria-label="Rows of the system"
        aria-activedescendant={active === undefined ? undefined : `${id}-${active}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={({ target }) => target.matches(':focus-visible') && pointAt(x[active ?? points[0]])}
        onBlur={() => pointAt(undefined)}
        onPointerLeave={() => pointAt(undefined)}
      >
        {rows.map(
          (i, n) =>
            i !== undefined && (
              <div
                key={i}
                id={`${id}-${i}`}
                role="option"
                className={i === lit ? 'system-row lit' : 'system-row'}
                style={bands[n]}
                aria-label={`Row at ${names.x} = ${place(i)}`}
                aria-selected={i === kept}
                onPointerEnter={() => pointAt(x[i])}
                onClick={() => keep(i)}
              />
            ),
        )}
      </div>
    </div>
  );
}
