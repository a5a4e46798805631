import { useMemo, useState, type JSX } from 'react';
import type { ClaimName } from '../../../analysis/equivalence';
import type { SystemEquivalence } from '../../../analysis/general/equivalence';
import { uses } from '../../../methods/catalog';
import { offsetsOf } from '../../../numerics/general/system';
import { uniformMesh } from '../../../numerics/mesh';
import { fingerprint } from '../../../scene/job';
import { optionTitles } from '../../../scene/methods';
import type { SystemResult } from '../../../solve/general/result';
import { choose } from '../../../store/editing';
import { systemErrorsFor } from '../../../store/general/findings';
import { startPatch } from '../../../store/general/starting';
import { useSystemAnalysis } from '../../../store/general/useSystemAnalysis';
import { Citation } from '../../common/Citation';
import { Explained } from '../../glossary/Explained';
import { Claims } from '../../views/equivalence/Claims';
import { PairPlot } from '../../views/equivalence/PairPlot';
import { claimWords } from '../../views/equivalence/words';
import { Working } from '../../views/Working';
import { CutNote } from '../cut/CutNote';
import { EntryChooser } from '../EntryChooser';
import { measureWords } from '../errorWords';
import type { SystemViewProps } from '../viewProps';

const theoryWords = ({ order, integrator }: SystemEquivalence): string =>
  order === 1
    ? ` Theory: ${optionTitles[integrator]} is of first order, so the gap is O(h), and the ratio tends to at least 2.`
    : ' Theory, for a smooth problem: the gap is O(h²), so the ratio tends to at least 4.';

function setupWords({ claims, N, integrator }: SystemEquivalence, result: SystemResult): string {
  const { settings } = result.job;
  return [
    measureWords(result, 'A gap'),
    integrator !== settings.integrator &&
      `${optionTitles[integrator]} stands in for ${optionTitles[settings.integrator]}, whose steps do not halve with h.`,
    N !== settings.N && `The gaps are measured on ${N} points, not on the scene’s ${settings.N}.`,
    !claims.some(({ name }) => name === 'idempotent') &&
      'P² = P is left out, as one projection does not meet a nonlinear condition.',
  ]
    .filter(Boolean)
    .join(' ');
}

export default function EquivalenceView({ result: wanted, search, k }: SystemViewProps): JSX.Element {
  const [picked, pick] = useState<ClaimName>();
  const [chosen, setEntry] = useState(0);
  const solution = systemErrorsFor(wanted, search?.solutions)?.nearest ?? search?.solutions[0];
  const id = fingerprint([wanted.job, solution?.values.map(([first]) => first), solution?.constants]);
  const analysis = useSystemAnalysis('equivalence', id, { job: wanted.job, solution }, wanted);
  const { output, context: result } = analysis;
  const { equations } = result.general;
  const { method, linearization } = result.job.settings;
  const named = (name?: ClaimName): SystemEquivalence['claims'][number] | undefined =>
    output?.claims.find((one) => one.name === name);
  const claim = named(picked) ?? named(uses(method, 'guess') ? 'superposition' : linearization);
  const unknowns = offsetsOf(equations).map((entry) => ({ entry, text: equations.entries[entry].text }));
  const { entry, text } = unknowns.find((one) => one.entry === chosen) ?? unknowns[0];
  const pairs = useMemo(
    () =>
      (claim?.pairs ?? []).map(({ drawn }) =>
        drawn.map(({ values, interval }) => ({
          x: uniformMesh(...interval, values[entry].length).x,
          y: values[entry],
        })),
      ),
    [claim, entry],
  );
  if (!output || !claim) return <Working analysis={analysis} />;

  const start = output.claims.find((row) => row.start)?.start;
  const titles = { x: equations.variable.text, y: text };
  return (
    <Working analysis={analysis}>
      <p className="lead">
        <Explained>{claimWords(claim, claim.name === 'idempotent' ? '' : theoryWords(output))}</Explained>
      </p>
      {start && (
        <div className="actions note">
          {!claim.start && 'For the rows where a method fails:'}
          <button onClick={() => choose(startPatch(result, start))}>Start from free values near the solution’s</button>
        </div>
      )}
      <div className="beside">
        {pairs.length > 0 && (
          <div className="with-switch">
            {' '}
            <EntryChooser label="Unknown to draw" options={unknowns} value={entry} onChange={setEntry} />
            <PairPlot {...{ pairs, k, linearization, titles }} name={claim.name} />
          </div>
        )}
        <Claims
          claims={output.claims}
          chosen={claim.name}
          onPick={pick}
          schemes={`${optionTitles[output.integrator]}, box scheme`}
        />
      </div>
      <p className="note">
        <Explained>{setupWords(output, result)}</Explained>
      </p>
      <CutNote result={result}>The methods are compared on</CutNote>
      <Citation />
    </Working>
  );
}
