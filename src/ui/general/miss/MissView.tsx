import type { JSX } from 'react';
import { Inapplicable } from '../../views/Inapplicable';
import { CutNote } from '../cut/CutNote';
import type { SystemViewProps } from '../viewProps';
import { CurveView } from './CurveView';
import { EigenvalueView } from './EigenvalueView';
import { MapView } from './MapView';

export default function MissView(props: SystemViewProps): JSX.Element {
  const { length } = props.result.job.settings.start;
  if (props.result.job.system.modes) return <EigenvalueView {...props} />;
  if (length === 1 || length === 2)
    return (
      <>
        {length === 1 ? <CurveView {...props} /> : <MapView {...props} />}
        <CutNote result={props.result}>
          {length === 1 ? 'This miss and its roots are those of' : 'These misses are those of'}
        </CutNote>
      </>
    );
  if (length === 0)
    return (
      <Inapplicable why="The conditions give every value at the start, so nothing is free and nothing is missed." />
    );
  return (
    <Inapplicable
      why={`One free value gives a miss curve, and two give a map. This problem has ${length}, which no flat picture can show.`}
      offer={{ label: 'Change one at a time', patch: { view: 'sensitivity' } }}
    />
  );
}
