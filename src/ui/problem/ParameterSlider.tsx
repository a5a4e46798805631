import { useState, type JSX } from 'react';
import { rangeKey, valueKey, written } from '../../scene/keys';
import { rangeText, reaching, type Parameter } from '../../scene/parameters';
import { edit } from '../../store/editing';
import { useApp } from '../../store/state';
import { useEigenvalueRange } from '../../store/useEigenvalueRange';
import { Check } from '../common/Check';
import { short } from '../common/format';
import { IconButton } from '../common/Icon';
import { dragUntilReleased } from '../common/sliderDrag';
import { Tex } from '../common/Tex';
import { TextField, TextInput } from './Field';
import { Refusal } from './Refusal';

const STEPS = 200;

export function ParameterSlider({ parameter }: { parameter: Parameter }): JSX.Element {
  const { name, glyph, tex, value, choices } = parameter;
  const [editing, setEditing] = useState(false);
  const rangeRefused = useApp((state) => state.reading.messages.has(rangeKey(name)));
  const typedRange = useApp((state) => state.reading.scene[rangeKey(name)]);
  const sought = useApp((state) => state.reading.general?.unknownConstants?.includes(name));
  const aims = useApp((state) => state.reading.general?.isEigen) && sought;
  const spectrum = useEigenvalueRange();
  const usual = (aims && !typedRange?.trim() && spectrum) || parameter.range;
  const range = reaching({ ...parameter, range: usual });
  const position = (of: number): number => (range.log ? Math.log10(of) : of);
  const [min, max] = [position(range.low), position(range.high)];
  const stretched = rangeText(range) !== rangeText(usual);
  // The range follows the value, so sliding pins the range.
  const pinned = { [rangeKey(name)]: typedRange?.trim() && !stretched ? typedRange : rangeText(range) };
  const follows = usual === parameter.range || stretched;
  // An eigenvalue is aimed, so it is the first iterate that shows its effect.
  const slide = (to: number): void =>
    edit(
      { [valueKey(name)]: range.log ? written(10 ** to, 3) : written(to, 12), ...(follows && pinned) },
      aims ? 'start' : 'end',
    );
  return (
    <>
      <div
        className={choices ? 'parameter drawn inline-field' : 'parameter inline-field'}
        title={sought ? `${glyph} is unknown. This is where the methods start it.` : undefined}
      >
        <Tex>{`${tex} ${sought ? '\\approx' : '='}`}</Tex>
        <TextInput name={valueKey(name)} label={`Value of ${glyph}`} />
        <input
          type="range"
          aria-label={name}
          aria-valuetext={String(value)}
          min={min}
          max={max}
          step={10 ** Math.round(Math.log10((max - min) / STEPS) - 0.2)}
          value={Number.isFinite(position(value)) ? position(value) : min}
          onPointerDown={dragUntilReleased}
          onChange={({ target }) => slide(Number(target.value))}
        />
        <IconButton
          icon="range"
          label={`Edit the range of ${glyph}`}
          onClick={() => {
            if (!editing) edit(pinned, 'stay');
            setEditing(!editing);
          }}
        />
      </div>
      {choices && Number.isFinite(value) && (
        <p className="note">
          In this variant, {glyph} is {short(value, 13)}.
        </p>
      )}
      <Refusal name={valueKey(name)} prefix={glyph} />
      {(editing || rangeRefused) && (
        <>
          <TextField name={rangeKey(name)} label={`Range of ${glyph}`} placeholder="low; high" opening="stay" />
          <Check
            small
            checked={range.log}
            disabled={range.high <= 0}
            onChange={(log) => {
              const low = range.log || range.low > 0 ? range.low : range.high / 1000;
              edit({ [rangeKey(name)]: rangeText({ ...range, low, log }) }, 'stay');
            }}
          >
            Logarithmic
          </Check>
        </>
      )}
    </>
  );
}
