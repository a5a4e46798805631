import type { JSX } from 'react';
import type { SystemGap } from '../../../analysis/general/sensitivity';
import { catalog } from '../../../methods/catalog';
import { short } from '../../common/format';
import { Sentence } from '../../views/sensitivity/parts';
import { insteadName } from '../../views/sensitivity/words';
import { missesOf } from '../step/labels';
import { signsText } from '../step/signs';
import { lookOf, type Shown } from './pictures';

const DIGITS = 4;

/** The rate at which each miss changes with one free value: measured, true, and as the rule takes it. */
export function ColumnOfJ({ gap: { nearby, truth, instead }, shown }: { gap: SystemGap; shown: Shown }): JSX.Element {
  const { result, changed } = shown;
  const { J, Z } = signsText(result);
  const { s, z } = lookOf(shown);
  const { title, beyondPaper } = catalog[result.job.settings.method];
  const misses = missesOf(result);
  const columns = [
    nearby && { head: `change ÷ Δ${s}`, values: nearby.quotient.l },
    truth && { head: instead ? `true ${J}` : J, values: truth.l },
    instead && { head: insteadName(instead.rule, J), values: instead.l },
  ].filter((column) => column !== undefined);
  const part =
    misses.length > 1
      ? `Column ${changed + 1} of ${J} holds the rates at which the misses change`
      : `${J} is the rate at which the miss changes`;
  return (
    <>
      <table aria-label={`Column of ${J}`} className="dense">
        <thead>
          <tr>
            <th>miss</th>
            {columns.map(({ head }) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {misses.map(({ sign, text }, i) => (
            <tr key={sign}>
              <td title={text}>
                <i>{sign}</i>
              </td>
              {columns.map(({ head, values }) => (
                <td key={head}>{short(values[i], DIGITS)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Sentence className="note">
        {`${z} is one entry of ${Z}. ${part} with ${s}.${beyondPaper ? ` ${title} itself never computes ${Z}.` : ''}`}
      </Sentence>
    </>
  );
}
