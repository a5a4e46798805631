import type { JSX } from 'react';
import { written } from '../../../scene/keys';
import type { Parameter } from '../../../scene/parameters';
import { choose } from '../../../store/editing';
import { useApp } from '../../../store/state';
import { TextInput } from '../../problem/Field';
import { Refusal } from '../../problem/Refusal';

export const noParameterWords = (unknown: string): string =>
  `This problem has no parameter to sweep. Put a letter into it, as in −λ e^${unknown}, to see how the solutions change with it.`;

/** Chooses one of the parameters, and its range. */
export function SweepFields({ parameters }: { parameters: Parameter[] }): JSX.Element {
  const typed = useApp((state) => state.reading.sweep);
  return (
    <>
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
