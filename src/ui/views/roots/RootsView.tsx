import { useMemo, type JSX } from 'react';
import type { RootRun } from '../../../analysis/roots';
import type { Column } from '../../../export/table';
import type { RootJob } from '../../../scene/roots';
import { useShown } from '../../../store/panels';
import { useApp } from '../../../store/state';
import { short } from '../../common/format';
import { Formula } from '../../common/Tex';
import { Explained } from '../../glossary/Explained';
import { Plot } from '../../plot/Plot';
import type { Scale } from '../../plot/scale';
import { checkedLine, minus, over } from '../../presenters/arithmetic';
import { rateWords } from '../rate';
import { DetailBox } from '../table/DetailBox';
import { IterationTable } from '../table/IterationTable';
import { cobwebFrame, cobwebPicture, graphFrame, graphPicture } from './pictures';
import { rootWords } from './words';

const DIVISORS = { newton: "F'(x_k)", picard: 'm', 'constant-slope': "F'(x_0)" };

const slopeOfLine = (iterate: RootRun['iterates'][number]): number => (iterate.kind === 'aimed' ? iterate.l : NaN);

const columnsOf = ({ iterates }: RootRun): Column[] => [
  { title: 'x', value: (k) => iterates[k].slope },
  { title: 'F(x)', value: (k) => iterates[k].miss },
  { title: 'slope', value: (k) => slopeOfLine(iterates[k]) },
];

export function RootsView({ run, job: { settings } }: { run: RootRun; job: RootJob }): JSX.Element {
  const { iterates } = run;
  const [k, phase] = [
    useApp(({ player }) => Math.min(player.k, iterates.length - 1)),
    useApp(({ player }) => player.phase),
  ];
  const [drawGraph, drawCobweb] = useMemo(
    () =>
      [graphPicture, cobwebPicture].map(
        (picture) => (scale: Scale) => picture({ run, k, phase, m: settings.m, tone: settings.linearization }, scale),
      ),
    [run, k, phase, settings],
  );
  const { slope: x, miss } = iterates[k];
  const l = slopeOfLine(iterates[k]);
  const next = iterates.at(k + 1);
  const [views, step, solution] = [useShown('views'), useShown('step'), useShown('solution')];
  const lesson = useApp((state) => state.reading.guide.glossary);
  const told = views && solution;
  // A lesson brings in φ only with Picard's rule, and after the prediction.
  const cobweb = lesson ? views && settings.linearization === 'picard' : views;
  const caption =
    phase === 1 && next
      ? `A line of slope ${short(l, 4)} meets the axis at ${short(next.slope, 7)}.`
      : `At iterate ${k}, x is ${short(x, 7)} and F is ${short(miss, 4)}.`;
  return (
    <>
      <p className="lead">
        <Explained>{told ? `${rootWords(run)} ${rateWords(run.rate)}` : '\u00A0'}</Explained>
      </p>
      <div className="roots-plots">
        <Plot
          frame={graphFrame(run)}
          draw={drawGraph}
          description="The graph of F, with each step as a line to the axis"
        />
        {cobweb && (
          <Plot
            frame={cobwebFrame(run)}
            draw={drawCobweb}
            description="The same steps as a cobweb between φ and the diagonal"
          />
        )}
      </div>
      <div className="roots-numbers">
        <div>
          {step && (
            <Formula>{`x_{k+1} = x_k - \\frac{F(x_k)}{m_k}, \\quad {m_k = ${DIVISORS[settings.linearization]}}`}</Formula>
          )}
          {step && next && <Formula>{checkedLine(`x_{${k + 1}}`, minus(x, over(miss, l)), next.slope, x)}</Formula>}
          <p aria-live="polite" aria-atomic="true">
            {caption}
          </p>
        </div>
        <div className="scroll" hidden={!views}>
          <DetailBox name="allDigits" />
          <IterationTable columns={columnsOf(run)} rows={k + 1} k={k} follows="box" />
        </div>
      </div>
    </>
  );
}
