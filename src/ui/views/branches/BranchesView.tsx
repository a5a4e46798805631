import { useMemo, type JSX } from 'react';
import type { Pickable } from '../../../analysis/pickable';
import { uses } from '../../../methods/catalog';
import { shotsOf } from '../../../methods/iterates';
import { shareOfValue } from '../../../numerics/range';
import { fingerprint } from '../../../scene/job';
import { familySource, type Sweep } from '../../../scene/sweep';
import type { Result } from '../../../solve/result';
import { sliceOf } from '../../../solve/slice';
import { choose } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { useAnalysis } from '../../../store/useAnalysis';
import { toneOf } from '../../presenters/table';
import { Working, type ViewProps } from '../Working';
import { Diagram, valuePatch } from './Diagram';
import { noParameterWords, SweepFields } from './SweepFields';

function load({ value, slope, slope2, through }: Pickable, sweep: Sweep, { job: { settings } }: Result): void {
  const start = uses(settings.method, 'guess')
    ? { guess: `through(${through.join(';')})` }
    : {
        slope: String(slope),
        slope2: uses(settings.method, 'slope2') && slope2 !== slope ? String(slope2) : undefined,
      };
  choose({
    ...valuePatch(sweep, value),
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

function Swept({ result, search, k, sweep: wanted }: ViewProps & { sweep: Sweep }): JSX.Element {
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
  const here = useMemo(() => (fresh && search?.solutions.map(sliceOf(result).free.of)) || [], [fresh, search, result]);
  const iterate = fresh ? shotsOf(result.history.iterates).at(k)?.slope : undefined;
  return (
    <Working analysis={analysis}>
      {output && (
        <Diagram
          {...{ output, sweep, here, iterate }}
          name={sliceOf(result).free.name}
          tone={toneOf(result.job.settings)}
          onLoad={(point) => load(point, sweep, result)}
        />
      )}
    </Working>
  );
}

export default function BranchesView(props: ViewProps): JSX.Element {
  const parameters = useApp((state) => state.reading.parameters);
  const { sweep, names } = props.result.reading;
  if (parameters.length === 0) return <p className="lead">{noParameterWords(names.u)}</p>;
  return (
    <>
      {sweep && <Swept {...props} sweep={sweep} />}
      <SweepFields parameters={parameters} />
    </>
  );
}
