import type { JSX } from 'react';
import { Statement } from '../common/Statement';
import { Title } from '../guide/GuideIfAny';

/** The title and the problem, in place of the app's own name and menu. */
export function Heading(): JSX.Element {
  return (
    <>
      <h1 className="unseen">Shoot &amp; Relax</h1>
      <div className="heading">
        <Title />
        <Statement region />
      </div>
    </>
  );
}
