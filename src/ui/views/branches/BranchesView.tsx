import { useCallback, useState, type JSX } from 'react';
import type { BranchPoint } from '../../../analysis/following';
import type { Pickable } from '../../../analysis/pickable';
import { shareOfValue, valueAtShare } from '../../../numerics/range';
import { fingerprint } from '../../../scene/job';
import { rangeKey, valueKey, written } from '../../../scene/keys';
import { uses } from '../../../methods/catalog';
import { rangeText } from '../../../scene/parameters';
import { familySource, type Sweep } from '../../../scene/sweep';
import { choose } from '../../../store/editing';
import { sliceOf } from '../../../solve/slice';
import { shotsOf } from '../../../methods/iterates';
import { useApp } from '../../../store/state';
import type { Result } from '../../../solve/result';
import { useAnalysis } from '../../../store/useAnalysis';
import { short } from '../../common/format';
import { toneOf } from '../../presenters/table';
import { dots, line } from '../../plot/marks';
import { distance } from '../../plot/pixels';
import { Plot } from '../../plot/Plot';
import { extent, padded, type Pixel, type Scale } from '../../plot/scale';
import { TextInput } from '../../problem/Field';
import { Refusal } from '../../problem/Refusal';
import { Working, type ViewProps } from '../Working';
import { junctionLabels } from './labels';
import { branchWords, coverageWords } from './words';

/** A click this near a fold, in pixels, is meant for it. */
const SNAP = 8;

function load({ value, slope, slope2, through }: Pickable, { parameter }: Sweep, { job: { settings } }: Result): void {
  const start = uses(settings.method, 'guess')
    ? { guess: `through(${through.join(';')})` }
    : {
        slope: String(slope),
        slope2: uses(settings.method, 'slope2') && slope2 !== slope ? String(slope2) : undefined,
      };
  choose({
    [valueKey(parameter.name)]: String(value),
    [rangeKey(parameter.name)]: rangeText(parameter.range),
    ...start,
  });
}

/** Everything but the swept parameter's own value, which a click changes. */
function familyId({ reading, job }: Result, { parameter, range }: Sweep): string {
  const family = familySource(reading, { parameter, range });
  return fingerprint([
    family?.code,
    family?.problem.fqp,
    job.settings.direction,
    parameter.name,
    range,
    reading.parameters.map(({ name, value }) => name === parameter.name || value),
  ]);
}

function Diagram({ result, search, k, sweep: wanted }: ViewProps & { sweep: Sweep }): JSX.Element {
  const family = familySource(result.reading, wanted);
  const analysis = useAnalysis(
    'branches',
    familyId(result, wanted),
    family && {
      family,
      here: shareOfValue(wanted.range, wanted.parameter.value),
      direction: result.job.settings.direction,
    },
    wanted,
  );
  const { output, fresh } = analysis;
  const sweep = fresh ? wanted : analysis.context;
  const { range, parameter } = sweep;
  const points = output?.points ?? [];
  const [chosen, setIndex] = useState(0);
  const index = Math.min(chosen, points.length - 1);
  const draw = useCallback(
    (scale: Scale) => {
      const [x, tone] = [({ t }: BranchPoint): number => valueAtShare(range, t), toneOf(result.job.settings)];
      const [{ curves, junctions }, now] = [output ?? { curves: [], junctions: [] }, parameter.value];
      const here = (fresh && search?.solutions.map(sliceOf(result).free.of)) || [];
      return {
        still: [
          line([now, now], scale.frame.y.range, { name: 'current', tone: 'muted', width: 1, dash: 'dot' }),
          ...curves.map((curve) =>
            line(
              curve.map(x),
              curve.map(({ s }) => s),
              { name: 'branch', tone: 'ink', width: 2 },
            ),
          ),
          dots(
            junctions.map(x),
            junctions.map(({ s }) => s),
            { name: 'folds', tone: 'miss', size: 10 },
          ),
          ...(output ? junctionLabels(output, range, scale) : []),
          dots(
            here.map(() => now),
            here,
            { name: 'solutions', tone: 'ink', size: 9, hollow: true },
          ),
          dots([now], [(fresh ? shotsOf(result.history.iterates).at(k)?.slope : undefined) ?? NaN], {
            name: 'this iterate',
            tone,
            size: 9,
          }),
        ],
      };
    },
    [output, range, parameter.value, fresh, search, result, k],
  );
  if (!output) return <Working analysis={analysis} />;

  // A branch that runs off to infinity leaves the frame.
  const middle = points.map(({ s }) => s).sort((a, b) => a - b)[Math.floor(points.length / 2)];
  const offset = ({ s }: BranchPoint): number => Math.abs(s - middle);
  const usual = points.map(offset).sort((a, b) => a - b)[Math.floor(0.6 * points.length)];
  const bound = Math.max(4 * usual, ...output.junctions.map((junction) => 1.5 * offset(junction))) || Infinity;
  const frame = {
    x: { range: [range.low, range.high] as [number, number], title: parameter.glyph, log: range.log },
    y: {
      range: padded(extent(points.filter((point) => offset(point) <= bound).map(({ s }) => s))),
      title: sliceOf(result).free.name,
    },
  };
  const loadNearest = (click: Pixel, scale: Scale): void => {
    const pixel = ({ t, s }: BranchPoint): Pixel => ({
      x: scale.x.toPixel(valueAtShare(range, t)),
      y: scale.y.toPixel(s),
    });
    const folds = output.junctions.filter(({ kind }) => kind === 'fold').map(pixel);
    const target = folds.find((fold) => distance(fold, click) <= SNAP) ?? click;
    const distances = points.map((point) => distance(pixel(point), target));
    const nearest = distances.indexOf(Math.min(...distances));
    if (nearest < 0) return;
    setIndex(nearest);
    load(points[nearest], sweep, result);
  };
  return (
    <Working analysis={analysis}>
      <p className="lead">{branchWords(output, parameter.glyph)}</p>
      <Plot frame={frame} draw={draw} description={`The solutions against ${parameter.glyph}`} onPick={loadNearest} />
      {points[index] && (
        <label className="pager">
          <span>Walk along the branches</span>
          <input
            type="range"
            max={points.length - 1}
            value={index}
            aria-valuetext={`${parameter.glyph} = ${short(valueAtShare(range, points[index].t), 4)}, ${sliceOf(result).free.name} ${short(points[index].s, 4)}`}
            onChange={({ target }) => {
              setIndex(Number(target.value));
              load(points[Number(target.value)], sweep, result);
            }}
          />
        </label>
      )}
      {output.curves.length > 0 && <p className="note">{coverageWords(output, parameter.glyph)}</p>}
    </Working>
  );
}

export default function BranchesView(props: ViewProps): JSX.Element {
  const { parameters, sweep: typed } = useApp((state) => state.reading);
  const { sweep, names } = props.result.reading;
  if (parameters.length === 0) {
    return (
      <p className="lead">
        This problem has no parameter to sweep. Put a letter into it, as in −λ e^{names.u}, to see how the solutions
        change with it.
      </p>
    );
  }
  return (
    <>
      {sweep && <Diagram {...props} sweep={sweep} />}
      <div className="inline-field sweep">
        <select
          aria-label="Parameter to sweep"
          value={typed?.parameter.name ?? ''}
          onChange={({ target }) => choose({ sweep: target.value, from: undefined, to: undefined }, 'stay')}
        >
          {!typed && <option value="" />}
          {parameters.map(({ name, glyph }) => (
            <option key={name} value={name}>
              {glyph}
            </option>
          ))}
        </select>
        from
        <TextInput name="from" placeholder={typed && written(typed.range.low)} opening="stay" />
        to
        <TextInput name="to" placeholder={typed && written(typed.range.high)} opening="stay" />
      </div>
      {['sweep', 'from', 'to'].map((key) => (
        <Refusal key={key} name={key} />
      ))}
    </>
  );
}
