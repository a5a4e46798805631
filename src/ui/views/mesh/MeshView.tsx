import type { JSX } from 'react';
import { catalog, type SchemeName } from '../../../methods/catalog';
import { errorsFor } from '../../../store/findings';
import { Explained } from '../../glossary/Explained';
import { searchWords } from '../../outcome/Solutions';
import type { ViewProps } from '../Working';
import { DegreeStudy } from './DegreeStudy';
import { ofDifferences, ofElements, ofIntegrators, type Studied } from './schemes';
import { SpacingStudy } from './SpacingStudy';

const studies: Record<SchemeName, (studied: Studied) => JSX.Element> = {
  difference: (studied) => <SpacingStudy {...studied} studyOf={ofDifferences} />,
  integrator: (studied) => <SpacingStudy {...studied} studyOf={ofIntegrators} />,
  elements: (studied) => <SpacingStudy {...studied} studyOf={ofElements} />,
  polynomial: DegreeStudy,
};

export default function MeshView({ result, search, k }: ViewProps): JSX.Element {
  const errors = errorsFor(result, search?.solutions);
  const solution = errors?.nearest ?? search?.solutions[0];
  if (!solution)
    return (
      <p className="lead">
        <Explained>{`${searchWords(result, search)} A mesh error can only be measured from a solution.`}</Explained>
      </p>
    );
  const Study = studies[catalog[result.job.settings.method].limit.scheme];
  const others = search?.solutions.filter((other) => other !== solution) ?? [];
  const errorAt = (k: number): number | undefined => (result.history.iterates[k] ? errors?.error(k) : undefined);
  return <Study {...{ result, solution, others, k, errorAt }} />;
}
