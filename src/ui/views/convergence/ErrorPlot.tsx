import { useCallback, type JSX } from 'react';
import type { Approaching } from '../../../analysis/convergence';
import type { Tone } from '../../common/theme';
import { Explained } from '../../glossary/Explained';
import { dots, line } from '../../plot/marks';
import { Plot } from '../../plot/Plot';
import { decades, positive } from '../../plot/scale';
import { rateWords } from '../rate';

interface Props {
  run: Approaching;
  /** What theory says, in words. */
  theory?: string;
  /** What the errors are called. */
  errorName?: string;
  tone: Tone;
  k: number;
}

/** How fast a run converges, in a sentence and a plot. */
export function ErrorPlot({ run, theory, errorName = 'error', tone, k }: Props): JSX.Element {
  const draw = useCallback(() => {
    const errors = positive(run.errors);
    const ks = [...errors.keys()];
    return {
      still: [
        line(ks, errors, { name: 'error', tone, width: 2 }),
        dots(ks.slice(0, errors.length > 60 ? 0 : undefined), errors, { tone, size: 7 }),
        line([k, k], [1e-300, 1e300], { name: 'current', tone: 'muted', width: 1, dash: 'dot' }),
        dots([k], [errors[k] ?? NaN], { name: 'this step', tone, size: 13, hollow: true }),
      ],
    };
  }, [run, tone, k]);
  const last = Math.max(1, run.errors.length - 1);
  const title = run.against === 'rule' ? 'miss or step size' : `${errorName}, from the ${run.against}`;
  return (
    <>
      <p className="lead">
        <Explained>{rateWords(run.rate) + (theory ? ` ${theory}` : '')}</Explained>
      </p>
      <Plot
        frame={{
          x: { range: [-0.04 * last, 1.04 * last], title: 'k', whole: true },
          y: { range: decades(run.errors), title, log: true },
        }}
        draw={draw}
        description="The error against the iteration, on a logarithmic scale"
      />
    </>
  );
}
