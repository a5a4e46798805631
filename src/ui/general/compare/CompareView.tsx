import type { JSX } from 'react';
import type { Race } from '../../../analysis/compare';
import { catalog, methodNames } from '../../../methods/catalog';
import { fingerprint } from '../../../scene/job';
import { entrantsWith } from '../../../scene/methods';
import { systemSearchFindingFor } from '../../../store/general/findings';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { listed } from '../../common/format';
import { Races } from '../../views/compare/Races';
import { settledSolutions, Working } from '../../views/Working';
import { CutNote } from '../cut/CutNote';
import { errorNameOf, measureWords } from '../errorWords';
import type { SystemViewProps } from '../viewProps';

function absentWords(races: Race[]): string {
  const absent = methodNames.filter((method) => !races.some((race) => race.method === method));
  const titles = (scalarOnly: boolean): string[] =>
    absent
      .filter((method) => Boolean(catalog[method].scalarOnly) === scalarOnly)
      .map((method) => catalog[method].title);
  const others = titles(false).length > 0 ? `; and ${listed(titles(false))}, which need exactly one free value` : '';
  return `Left out are ${listed(titles(true))}, which are for one second-order equation${others}.`;
}

export default function CompareView({ result: wanted, search, k }: SystemViewProps): JSX.Element {
  const { solutions, stage } = settledSolutions(search);
  const finding = systemSearchFindingFor(wanted, search);
  const entrants = entrantsWith(wanted.job.settings);
  const job = { ...wanted.job, settings: { ...wanted.job.settings, ...entrants[0] } };
  const analysis = useSystemAnalysis(
    'compare',
    fingerprint([job, entrants, stage, finding.kind]),
    solutions && { job, known: { solutions, search: finding }, entrants },
    { result: wanted, anySolution: stage > 0 },
  );
  const {
    output: races,
    context: { result, anySolution },
  } = analysis;
  const titles = { cost: 'evaluations', error: anySolution ? errorNameOf(result) : undefined };
  const cost = `An evaluation is one of all the right-hand sides, and their derivatives count as ${result.job.system.size} more. ${races ? absentWords(races) : ''}`;
  return (
    <Working analysis={analysis}>
      {races && <Races races={races} own={wanted.job.settings} k={k} titles={titles} />}
      <p className="note">
        <Explained>{anySolution ? `${measureWords(result)} ${cost}` : cost}</Explained>
      </p>
      <CutNote
        result={result}
        sequel={anySolution ? 'Errors are distances from the solution as posed, so they include the cut error.' : ''}
      >
        Every method solves
      </CutNote>
      <Citation />
    </Working>
  );
}
