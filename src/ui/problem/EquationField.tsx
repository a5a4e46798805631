import type { ChangeEvent, JSX, KeyboardEvent } from 'react';
import { textOf } from '../../scene/keys';
import { typeEquation } from '../../store/editing';
import { useApp } from '../../store/state';
import { Tex } from '../common/Tex';
import { GrowingText, useDraft } from './GrowingText';

/** Text that arrives in one piece, and not key by key. */
const isPasted = ({ nativeEvent }: ChangeEvent): boolean =>
  !(nativeEvent instanceof InputEvent) ||
  nativeEvent.inputType.startsWith('insertFrom') ||
  (nativeEvent.inputType === 'insertText' && nativeEvent.data?.length !== 1);

/** The parts of a whole problem go to their fields at once. What is being typed stays in sight until Enter. */
export function EquationField(): JSX.Element {
  const [text, keep] = useDraft(useApp((state) => textOf(state.reading.scene, 'f')));
  const u = useApp((state) => state.reading.names.tex.u);

  function change(event: ChangeEvent<HTMLTextAreaElement>): void {
    const { value } = event.target;
    const pasted = isPasted(event);
    typeEquation(value, pasted);
    keep(pasted ? undefined : value);
  }

  function finishOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    keep();
  }

  return (
    <label className="inline-field equation">
      {!/(?<![<>])=/.test(text) && <Tex>{`${u}'' =`}</Tex>}
      <GrowingText
        name="f"
        placeholder="u^3, or paste a whole problem"
        value={text}
        onChange={change}
        onKeyDown={finishOnEnter}
        onBlur={() => keep()}
      />
    </label>
  );
}
