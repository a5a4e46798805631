import { useEffect, useState, type JSX } from 'react';
import { isTextBox, useOnScreenKeyboard, type TextBox } from './onScreenKeyboard';

const KEYS = [{ face: '′', text: "'" }, ...['^', '/', '(', ')', '=', '∞'].map((text) => ({ face: text, text }))];

function useFocusedField(): TextBox | undefined {
  const [field, setField] = useState<TextBox>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const take = (target: unknown): void => setField(isTextBox(target) ? target : undefined);
    addEventListener('focusin', ({ target }) => take(target), { signal });
    addEventListener('focusout', ({ relatedTarget }) => take(relatedTarget), { signal });
    // Not every browser reports the blur of a field that is removed.
    addEventListener('click', () => setTimeout(() => take(document.activeElement)), { signal });
    return () => listening.abort();
  }, []);
  return field;
}

function type(field: TextBox, text: string): void {
  field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }));
}

/** The signs that a phone's keyboard keeps on its second and third pages. */
export function MathKeys(): JSX.Element | null {
  const field = useFocusedField();
  useOnScreenKeyboard();
  if (!field) return null;
  return (
    // The field keeps the focus, or the keyboard would close.
    <div className="math-keys" role="group" aria-label="Maths keys" onMouseDown={(event) => event.preventDefault()}>
      {KEYS.map(({ face, text }) => (
        <button key={face} tabIndex={-1} onClick={() => type(field, text)}>
          {face}
        </button>
      ))}
    </div>
  );
}
