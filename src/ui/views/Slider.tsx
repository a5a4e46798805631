import type { JSX } from 'react';
import { dragUntilReleased } from '../common/sliderDrag';
import './slider.css';

interface Props {
  label: string;
  /** The letter of what it sets, and its value as text. */
  letter: string;
  text: string;
  min: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
}

/** A slider over whole notches, with what the current one stands for. */
export function Slider({ label, letter, text, onChange, ...notches }: Props): JSX.Element {
  return (
    <div className="view-slider">
      <span>
        <i>{letter}</i> = {text}
      </span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        {...notches}
        onPointerDown={dragUntilReleased}
        onChange={({ target }) => onChange(Number(target.value))}
      />
    </div>
  );
}
